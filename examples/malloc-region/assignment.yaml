# yaml-language-server: $schema=../../packages/grader/assignment.schema.json
formatVersion: 1
name: malloc-region
title: An allocator for a given region of memory
reference: malloc-lab
settings:
  functions: { init: myinit, malloc: mymalloc, free: myfree, realloc: myrealloc, check: validate_heap }
  heap: region
explore: edges
maxScore: 100

files: { sources: [explicit.c], single: true, library: true, defines: [mymalloc] }
prebuild: sh driver/build.sh --judge
build: sh driver/build.sh {settings} {includes} {sources}
run: driver/judge/judge ./program {script}
tools: [gcc]
limits: { cpuSeconds: 1 }

defaults: { output: "ok\n" }
tests:
  - { name: merging, script: merging.rep, points: 4, also: [small-holes, small-sizes] }
  - { name: random-small, script: random-small.rep, points: 2 }
  - { name: random-realloc, script: random-realloc.rep, points: 2, also: [small-mixed, small-reallocs] }
  - { name: realloc-one, script: realloc-one.rep, points: 2 }
  - { name: alternating-large, script: alternating-large.rep, points: 2 }
  - { find: "programs/*.rep", points: 2 }

checks:
  - name: own-memory
    description: All memory comes from where the handout says, but for 1 KiB of globals
    run: sh driver/own-memory.sh
    points: 0

measures:
  - name: utilisation
    points: 55
    unit: "%"
    zero: 60
    full: 88
    needs: own-memory
    description: The most bytes in use at one time, over the heap's size
    columns: { waste-inside: wasted in blocks, waste-between: wasted between }
    advice: driver/judge/judge --probe ./program driver/probes
  - name: speed
    points: 25
    unit: instructions a call
    scale: logarithmic
    zero: 5000
    full: 250
    scaledBy: { measure: utilisation, until: 0.25 }
    # Counting stops at the first number, so keep zero no higher.
    run: sh driver/count.sh 5000 {script}
    tools: [valgrind]
