packages:
  - packages/*
  - apps/*

# Lets `npx -y pnpm@10 test` work in a fresh clone.
verifyDepsBeforeRun: install

# So that a script can set a variable on Windows too.
shellEmulator: true

# BullMQ works without its native add-on, and of each grammar only the .wasm is used.
ignoredBuiltDependencies:
  - msgpackr-extract
  - tree-sitter-c
  - tree-sitter-cpp
  - tree-sitter-java
  - tree-sitter-javascript
  - tree-sitter-python

# An install from Git builds mm, so the build tools must support Node 20 too. Later versions of these need Node 22.
overrides:
  ast-kit: 3.0.0-beta.1
  ast-kit>@babel/parser: 8.0.0-rc.3
  "@babel/types@8.0.0-rc.3>@babel/helper-string-parser": 8.0.0-rc.3
