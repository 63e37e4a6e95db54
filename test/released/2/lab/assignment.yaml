formatVersion: 1
name: lab
title: Add two numbers
files: { sources: ["*.c"] }
build: gcc -Wall -g -o program {sources}
run: ./program
defaults: { stdin: true }
tests:
  - { name: positive, points: 10, description: Both are positive }
  - { name: negative, points: 5, hidden: true }
handMarked:
  - { name: style, points: 5 }
  - { name: design, points: 3 }
