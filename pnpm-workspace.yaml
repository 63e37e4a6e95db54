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
