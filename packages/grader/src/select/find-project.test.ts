import { expect, test } from 'vitest';
import { findProject } from './find-project.ts';

test.for([
  ['make test', ['Makefile', 'src/test/a.sh'], '.', ''],
  ['make\n./shell', ['README', 'shell/Makefile', 'shell/doc/Makefile', 'old/Makefile'], 'shell', ''],
  ['python3 main.py', ['notes.txt', 'lab/main.py', 'lab/tests/main.py'], 'lab', ''],
  ['python3 src/main.py', ['main.py', 'more.py'], '.', 'src'],
  ['cd lab && make', ['Makefile', 'a.c'], '.', 'lab'],
  ['cd lab && make', ['README', 'repo/lab/Makefile'], 'repo', ''],
  ['mkdir -p build && cd build && cmake .. && make', ['CMakeLists.txt', 'lib/Makefile'], '.', ''],
  ['pytest', ['a.py', 'tests/test_a.py'], '.', ''],
])('%j in %j', ([commands, paths, root, strippedFolder]) => {
  expect(findProject(paths, commands)).toEqual({ root, strippedFolder, otherRoots: [] });
});
