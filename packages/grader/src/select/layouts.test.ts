import { execaSync } from 'execa';
import { describe, expect, test } from 'vitest';
import { needs } from '../../../../test/support/tools.ts';
import { tree } from '../../../../test/support/tree.ts';
import { checkWork, loadAssignment } from '../index.ts';
import { javaClass, javaFileName } from './java.ts';

/** The programs below read 21 from standard input, and print twice that. */
async function grade(files, expected = '42\n') {
  const folder = tree({
    'assignment.yaml':
      'name: twice\nlanguages: [c, c++, java, python, javascript]\ntests: [{ name: one, points: 1, stdinOnly: true }]\n',
    'tests/one.txt': '21\n',
    'tests/one.out': expected,
  });
  const { submissions } = await checkWork(await loadAssignment(folder), tree(files), { sandbox: 'required' });
  return submissions[0];
}

async function expectToPass(files, expected?) {
  const result = await grade(files, expected);
  expect(result, JSON.stringify(result, null, 1)).toMatchObject({ status: 'graded', score: 1 });
}

const passes = (tool, layouts) =>
  test.for(Object.entries(layouts))('%s', async ([, files], context) => {
    needs(context, 'bwrap', 'gcc', tool);
    await expectToPass(files);
  });

describe('Python', () => {
  const CALC = 'def twice(n):\n    return 2 * n\n';
  const main = (imports, call = 'twice') => `${imports}\nprint(${call}(int(input())))\n`;
  const timesData = (path) => `import os, pathlib\nprint(int(input()) * int(open(${path}).read()))\n`;
  passes('python3', {
    'a package with relative imports': {
      'lab/doubler/__init__.py': '',
      'lab/doubler/__main__.py': main('from .calc import twice'),
      'lab/doubler/calc.py': CALC,
    },
    'a package that imports itself by name': {
      'doubler/__init__.py': '',
      'doubler/__main__.py': main('from doubler.calc import twice'),
      'doubler/calc.py': CALC,
    },
    'a package whose code is in __init__.py': {
      'doubler/__init__.py': CALC,
      'doubler/__main__.py': main('import doubler', 'doubler.twice'),
    },
    'a src layout with setup.py and tests': {
      'setup.py': 'from setuptools import setup\nsetup(name="doubler")\n',
      'src/doubler/__init__.py': '',
      'src/doubler/__main__.py': 'from doubler.cli import main\nmain()\n',
      'src/doubler/cli.py': 'from . import (\n  calc,\n)\ndef main():\n    print(calc.twice(int(input())))\n',
      'src/doubler/calc.py': CALC,
      'tests/test_calc.py': 'from doubler.calc import twice\n',
    },
    'an entry in a subpackage, without __init__.py': {
      'app/cli/start.py': main('from ..core.calc import twice'),
      'app/core/calc.py': CALC,
    },
    'imports from the project folder, as in PyCharm': {
      'src/main.py': main('from src.util.calc import twice'),
      'src/util/calc.py': CALC,
    },
    'a script in one folder and its package in another': {
      'bin/start.py': main('from maths import calc', 'calc.twice'),
      'lib/maths/calc.py': CALC,
    },
    'both kinds of import, which must load a module only once': {
      'doubler/__main__.py': main(
        'from . import calc\nimport doubler.calc\nassert calc is doubler.calc',
        'calc.twice',
      ),
      'doubler/calc.py': CALC,
    },
    'a module named like a part of the standard library': {
      'main.py': main('import os.path\nfrom typing import List\nfrom path import twice'),
      'path.py': CALC,
      'List.py': '',
    },
    'a package that is named like a folder of examples': {
      'main.py': main('from examples.calc import twice'),
      'examples/calc.py': CALC,
    },
    'data beside the code': { 'main.py': timesData('"factor.json"'), 'factor.json': '2' },
    'data above the code': { 'src/main.py': timesData('"../data/factor.txt"'), 'data/factor.txt': '2' },
    'data found from __file__': {
      'src/app/main.py': timesData('pathlib.Path(__file__).resolve().parents[2] / "data" / "factor.txt"'),
      'data/factor.txt': '2',
    },
    'data with a computed name': { 'main.py': timesData('f"level{1 + 1}.txt"'), 'level2.txt': '2' },
    'data named as on Windows': {
      'main.py': timesData(String.raw`"Data\\Factor.TXT"`),
      'data/factor.txt': '2',
    },
    'data named in a settings file': {
      'main.py': timesData('__import__("json").load(open("settings.json"))["file"]'),
      'settings.json': '{ "file": "two.dat" }',
      'two.dat': '2',
    },
    'data that the program decodes itself': {
      'main.py': timesData('"factor.txt", encoding="utf-16"'),
      'factor.txt': Buffer.from('\ufeff2', 'utf16le'),
    },
  });

  test.for([
    ['latin-1', Buffer.from('# -*- coding: latin-1 -*-\r\nprint("Gr\xf6\xdfe")\r\n', 'latin1'), 'Größe'],
    ['GBK', Buffer.from('#!/usr/bin/python3\n# coding=gbk\nprint("\xd6\xd0")\n', 'latin1'), '中'],
    ['a code page of Windows alone', Buffer.from('# coding: mbcs\nprint("\xf6")\n', 'latin1'), 'ö'],
    ['latin-1, saved as UTF-16', Buffer.from('\ufeff# coding: latin-1\nprint("ö")\n', 'utf16le'), 'ö'],
    ['latin-1, saved with a byte-order mark', '\ufeff# coding: latin-1\nprint("ö")\n', 'ö'],
    ['latin-1, too late to count', Buffer.from('\n\n# coding: latin-1\nprint("\xf6")\n', 'latin1'), 'ö'],
  ])('a source that declares %s', async ([, source, printed], context) => {
    needs(context, 'bwrap', 'gcc', 'python3');
    await expectToPass({ 'main.py': source }, `${printed}\n`);
  });
});

describe('Java', () => {
  const READ = 'new java.util.Scanner(System.in).nextInt()';
  const main = (factor = '2') =>
    `public static void main(String[] args) throws Exception { System.out.println(${factor} * ${READ}); }`;
  const resource = (name) => `new java.util.Scanner(App.class.getResourceAsStream("${name}")).nextInt()`;
  passes('javac', {
    'second downloads': {
      'App (1).java': `public class App { ${main('new Two(2).n()')} }`,
      'Two (2).java': 'public record Two(int n) {}',
    },
    'Maven, with a resource and a test': {
      'pom.xml': '<project/>',
      'src/main/java/org/example/App.java': `package org.example;\npublic class App { ${main(resource('/two.txt'))} }`,
      'src/main/resources/two.txt': '2',
      'src/test/java/org/example/AppTest.java':
        'package org.example;\nimport org.junit.Test;\nclass AppTest {}',
      'target/classes/two.txt': '3',
    },
    'Eclipse, with a resource in the package and a file opened through src/': {
      'src/lab/App.java': `package lab;\npublic class App { ${main(`${resource('two.txt')} * new java.util.Scanner(new java.io.File("src/lab/one.txt")).nextInt()`)} }`,
      'src/lab/two.txt': '2',
      'src/lab/one.txt': '1',
    },
    'a package called temp, and a broken class of the same name in another lab': {
      'src/module-info.java': 'module labs {}',
      'src/lab2/App.java': `package lab2;\nimport lab2.temp.Two;\npublic class App { ${main('Two.N')} }`,
      'src/lab2/temp/Two.java': 'package lab2.temp;\npublic class Two { public static int N = 2; }',
      'src/lab1/Two.java': 'package lab1;\npublic class Two { broken }',
    },
    'a class with a main for trying it out': {
      'App.java': `public class App { ${main('Two.N')} }`,
      'Two.java':
        'class Two { static int N = 2; public static void main(String[] args) { System.out.println(N); } }',
    },
  });

  const COMPACT = `record Two(int n) {}\nvoid main() { IO.println(new Two(2).n() * ${READ}); }`;
  test.for([
    ['Main.java', COMPACT, 'Main.java', 'Main'],
    ['2-lab (1).java', COMPACT, '_2_lab__1_.java', '_2_lab__1_'],
    ['a.java', 'package p; public final class Sum { void main() {} }', 'Sum.java', 'p.Sum'],
    ['A.java', `class B { ${main()} } public class A { ${main()} }`, 'A.java', 'A'],
    ['A.java', `class A { Object o = A.class; public static class B { ${main()} } }`, 'A.java', 'A$B'],
    ['A.java', `class B { void main(int n) {} } enum C { X; ${main()} }`, 'A.java', 'C'],
  ])('the file name and main class of %s (%#)', ([path, text, fileName, mainClass]) => {
    expect([javaFileName(path, text), javaClass(path, text)]).toEqual([fileName, mainClass]);
  });

  test.for([
    ['a record above a top-level main', { 'Main.java': COMPACT }],
    ['a second download of a compact file', { 'Main (1).java': `import module java.base;\n${COMPACT}` }],
    ['an instance main', { 'App.java': `class App { void main() { IO.println(2 * ${READ}); } }` }],
  ])('Java 25: %s', async ([, files], context) => {
    needs(context, 'bwrap', 'gcc', 'javac');
    context.skip(Number(/\d+/.exec(execaSync('javac', ['-version']).stdout)) < 25, 'needs javac 25');
    await expectToPass(files);
  });
});

describe('C and C++', () => {
  const cpp = (body) => `#include <cstdio>\n#include <set>\nint main() { int n; scanf("%d", &n); ${body} }`;
  const CONTAINS = 'if (std::set{n}.contains(n)) printf("%d\\n", 2 * n);';
  passes('g++', {
    'C++20': { 'main.cpp': cpp(CONTAINS) },
    'C++20 in a file that the entry needs': {
      'main.cpp': `#include "twice.h"\n${cpp('printf("%d\\n", twice(n));')}`,
      'twice.h': 'int twice(int);',
      'twice.cpp':
        'template <class T> concept Any = true;\nint twice(int n) { Any auto m = n; return 2 * m; }',
    },
    'C++23': {
      'main.cpp': `#include <utility>\nenum class E { two = 2 };\n${cpp('printf("%d\\n", std::to_underlying(E::two) * n);')}`,
    },
    'C++17 that is not valid C++20': { 'main.cpp': cpp('int concept = 2; printf("%d\\n", concept * n);') },
    'old C that gcc 14 refuses': {
      'main.c': '#include <stdio.h>\nint f(x);\nint g(void) { return; }\nint main(void) { puts("42"); }',
    },
    'data saved on Windows, and opened from the build folder': {
      'main.c': `#include <stdio.h>\n#include <string.h>\nint main(void) { char line[9]; int n; scanf("%d", &n);
        printf("%d\\n", n * (int)strlen(fgets(line, 9, fopen("../line.txt", "r")))); }`,
      'line.txt': 'a\r\n',
    },
  });

  test('a mistake in a C++20 program is the only error shown', async (context) => {
    needs(context, 'bwrap', 'g++');
    const { status, buildLog } = await grade({ 'main.cpp': cpp(`${CONTAINS}\nmisspelt();`) });
    expect(status).toBe('build-failed');
    expect(buildLog.match(/error: .*/g)).toEqual([expect.stringContaining('misspelt')]);
  });
});

describe('JavaScript', () => {
  const main = (factor) => `console.log(${factor} * require('fs').readFileSync(0, 'utf8'));\n`;
  passes('node', {
    'a folder with an index.js, beside a configuration file': {
      'src/app.js': main("require('./lib')"),
      'src/lib/index.js': 'module.exports = process.argv.length;\n',
      'jest.config.js': 'module.exports = { testEnvironment: "node", verbose: true, args: [] };\n',
    },
    'a start script': {
      'package.json': '{ "scripts": { "start": "node src/cli" } }',
      'src/cli.js': main('2'),
      'index.js': main('3'),
    },
    'required JSON': { 'src/main.js': main("require('../config').factor"), 'config.json': '{ "factor": 2 }' },
    'an import in the wrong letter case': {
      'main.js': main("require('./Lib/Two')"),
      'lib/two.js': 'module.exports = 2;\n',
    },
    'ESM without package.json, and data found from import.meta': {
      'src/main.js': `import { readFileSync as read } from 'node:fs';
        console.log(read(0, 'utf8') * read(new URL('../data/two.txt', import.meta.url), 'utf8'));`,
      'data/two.txt': '2',
    },
  });
});
