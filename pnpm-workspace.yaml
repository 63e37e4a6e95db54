packages:
  - packages/*
  - apps/*

# Lets `npx -y pnpm@10 test` work in a fresh clone.
verifyDepsBeforeRun: install

# BullMQ works without this native add-on.
ignoredBuiltDependencies:
  - msgpackr-extract
