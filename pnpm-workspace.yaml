packages:
  - packages/*
  - apps/*

# Lets `npx -y pnpm@10 test` work in a fresh clone.
verifyDepsBeforeRun: install
