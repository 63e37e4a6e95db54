# yaml-language-server: $schema=assignment.schema.json
formatVersion: 1
name: wc
title: Count lines, words and bytes
files:
  sources: ["*.c"]
build: >-
  gcc -std=gnu17 -fsigned-char -Wall -gdwarf-4 -o program {sources}
  -Wno-error=implicit-function-declaration -Wno-error=implicit-int -Wno-error=int-conversion
  -Wno-error=incompatible-pointer-types -Wno-error=return-type
run: ./program {args} {script}
tests:
  - { name: one-line, points: 4 }
  - { name: tabs, points: 4, description: Tabs separate words too }
  - { name: lines-only, points: 4, args: [-l] }
  - { name: bad-option, points: 2, args: [-x], compare: [stdout, stderr, exit] }
  - { name: unfinished-line, points: 4, hidden: true }
handMarked:
  - { name: style, points: 2 }
