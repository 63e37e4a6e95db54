packages:
  - packages/*
  - apps/*

# Lets `npx -y pnpm@10 test` work in a fresh clone.
verifyDepsBeforeRun: install

# So that a script can set a variable on Windows too.
shellEmulator: true

# BullMQ works without this native add-on.
ignoredBuiltDependencies:
  - msgpackr-extract
