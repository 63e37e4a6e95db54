import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { type Assignment, scriptsOf } from '../../assignment/assignment.ts';
import { visiblePart } from '../../assignment/narrow.ts';
import { parseYaml } from '../../assignment/parse-yaml.ts';
import { type TestConfig, USUAL } from '../../assignment/test-schema.ts';
import { InputError } from '../../model/errors.ts';
import { type Files, filesWithin } from '../../model/files.ts';

/** Takes what students may see, and not all but what they may not: a stray file then stays behind. */
export function studentsBundle(whole: Assignment): Files {
  const { name, files, tests, maxScore } = visiblePart(whole);
  if (tests.length === 0) {
    throw new InputError(`every test of ${name} is hidden. Give students one to run, even for 0 points`);
  }
  const ofTests = new Set(scriptsOf(tests).flatMap(({ paths = [] }) => paths));
  const given = [...files].filter(
    ([path]) => /^(HANDOUT\.md$|starter\/|driver\/)/.test(path) || ofTests.has(path),
  );
  return filesWithin(name, new Map([['assignment.yaml', visibleYaml(whole, maxScore)], ...given]));
}

/** Written afresh from the values, so that no comment, anchor, pattern or default of a hidden test comes along. */
function visibleYaml({ files, config, tests: scored }: Assignment, maxScore: number): Buffer {
  const { content } = parseYaml(files.get('assignment.yaml') ?? Buffer.alloc(0), 'assignment.yaml');
  // Rescaling involves the hidden tests too, so the bundle gets its result.
  const tests = config.tests.flatMap((test, index) =>
    test.hidden ? [] : asRow({ ...test, points: scored[index]?.points ?? test.points }),
  );
  const visible = { ...(content as object), defaults: undefined, tests, generated: undefined, maxScore };
  return Buffer.from(stringify(visible, { aliasDuplicateObjects: false, lineWidth: 0 }));
}

function asRow({ name, points, ...settings }: TestConfig): object {
  const usual = new Map<string, unknown>(Object.entries(USUAL));
  const own = Object.entries(settings).filter(([key, value]) => !isDeepStrictEqual(value, usual.get(key)));
  return { name, points, ...Object.fromEntries(own) };
}
