# yaml-language-server: $schema=assignment.schema.json
formatVersion: 1
name: malloc-lab
title: A malloc that is both thrifty and quick
reference: malloc-lab
explore: edges
maxScore: 100

files: { sources: [mm.c], single: true, library: true, defines: [mm_malloc] }
# For 32-bit code, put -m32 after build.sh.
build: sh driver/build.sh {includes} {sources}
run: ./program {script}
tools: [gcc]
limits: { cpuSeconds: 1 }

defaults: { output: "ok\n" }
tests:
  - { name: merging, script: merging.rep, points: 4, also: [small-holes], description: "Neighbours are freed, and wanted as one block" }
  - { name: alternating-small, script: alternating-small.rep, points: 3, also: [small-sizes], description: Two small sizes in turn }
  - { name: alternating-large, script: alternating-large.rep, points: 3, description: Two larger sizes in turn }
  - { name: realloc-one, script: realloc-one.rep, points: 4, also: [small-reallocs], description: One buffer grows and grows }
  - { name: realloc-several, script: realloc-several.rep, points: 4, description: "Six buffers grow, one after another" }
  - { name: random-small, script: random-small.rep, points: 3, description: Up to 120 bytes }
  - { name: random-large, script: random-large.rep, points: 3, description: "Up to 20,000 bytes" }
  - { name: random-realloc, script: random-realloc.rep, points: 4, also: [small-mixed], description: "Sizes of every scale, with realloc" }
  # Any further trace in tests/programs/ is a test too.
  - { find: "programs/*.rep", points: 3, description: Recorded from a real program }

checks:
  - name: own-memory
    description: All memory comes from mem_sbrk, but for 1 KiB of globals
    run: sh driver/own-memory.sh
    points: 0

measures:
  - name: utilisation
    points: 36
    unit: "%"
    zero: 50
    full: 85
    needs: own-memory
    description: The most bytes in use at one time, over the heap's size
  - name: speed
    points: 24
    unit: instructions an operation
    zero: 1000
    full: 200
    # Counting stops at 2000, so keep zero below that.
    run: sh driver/count.sh 2000 {script}
    tools: [valgrind]
