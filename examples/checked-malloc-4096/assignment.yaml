# yaml-language-server: $schema=../../packages/grader/assignment.schema.json
formatVersion: 1
name: checked-malloc-4096
title: A malloc of 4,096 bytes that reports faults and leaks
reference: checked-malloc
settings:
  size: 4096
  largest: 4000
  overhead: 32
  calloc: false
  leaks: true
  fill: true
maxScore: 100

files:
  sources: ["*.c"]
  library: true
  defines: [mymalloc]
  header: { macro: malloc }
prebuild: sh driver/build.sh --driver
build: sh driver/build.sh {header} {sources} {includes}
tools: [gcc]
run: ./program {script}
explore: edges

tests:
  - { name: allocate, points: 15, description: Blocks lie in the array and do not overlap }
  - { name: no-room, points: 15, description: A request larger than what is left is refused }
  - { name: reuse, points: 15, description: A hole is used again }
  - { name: merge, points: 15, description: Holes that touch become one }
  - { name: bad-free, points: 15, description: A faulty free is reported with its file and line }
  - { name: leaks, points: 15, description: Blocks that are left at exit are reported }
generated: { count: 5, points: 2, seed: choose your own secret, edges: true }
