import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'yaml';
import { type Assignment, scriptsOf } from '../../assignment/assignment.ts';
import { visiblePart } from '../../assignment/narrow.ts';
import { parseYaml } from '../../assignment/parse-yaml.ts';
import { type TestConfig, USUAL } from '../../assignment/test-schema.ts';
import { BUNDLE } from '../../model/bundle.ts';
import { InputError } from '../../model/errors.ts';
import { type Files, filesUnder, filesWithin } from '../../model/files.ts';
import { checkScripts } from './check-script.ts';

/** Lists what students may see, rather than what they may not, so that a stray file stays behind. */
export function studentsBundle(whole: Assignment, checker?: Files): Files {
  const { name, files, tests, maxScore } = visiblePart(whole);
  if (tests.length === 0) {
    throw new InputError(`every test of ${name} is hidden. Give students one to run, even for 0 points`);
  }
  const ofTests = new Set(scriptsOf(tests).flatMap(({ paths = [] }) => paths));
  const given = [...files].filter(
    ([path]) => /^(HANDOUT\.md$|starter\/|driver\/)/.test(path) || ofTests.has(path),
  );
  const visible = new Map([['assignment.yaml', visibleYaml(whole, maxScore)], ...given]);
  return filesWithin(name, checker ? withChecker(visible, name, checker) : visible);
}

function withChecker(visible: Files, name: string, checker: Files): Files {
  const files = new Map([
    ...visible,
    ...checkScripts(),
    // Git on Windows would otherwise give ./check, the driver's scripts and the tests CRLF line endings.
    ['.gitattributes', Buffer.from('* -text\n')],
    ...filesWithin(BUNDLE.checker, checker),
    ...filesWithin(`${BUNDLE.checker}/starter`, filesUnder(visible, 'starter')),
  ]);
  const handout = files.get('HANDOUT.md');
  return handout ? files.set('HANDOUT.md', withBundleCommand(handout, name)) : files;
}

/** A handout may say `mm check NAME`, which a student with only the bundle cannot run. Latin-1 keeps all other bytes. */
function withBundleCommand(handout: Buffer, name: string): Buffer {
  const assignment = String.raw` (?:${name.replace(/[.+]/g, '\\$&')}(?![\w/-]|\.\w)|\.(?= [\w.-]|\x60))`;
  const command = new RegExp(String.raw`(?<![\w./-])mm check\b(?:${assignment})?`, 'g');
  return Buffer.from(handout.toString('latin1').replace(command, `./${BUNDLE.command}`), 'latin1');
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
