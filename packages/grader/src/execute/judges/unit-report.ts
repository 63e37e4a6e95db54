import { XMLParser } from 'fast-xml-parser';
import { Parser, type Result } from 'tap-parser';
import * as z from 'zod';
import { REPORT, type UnitTests } from '../../assignment/unit-tests.ts';
import type { Files } from '../../model/files.ts';

/** One line of the report that our own harnesses write. The other formats are read into the same shape. */
const entrySchema = z.object({
  case: z.string(),
  status: z.enum(['listed', 'passed', 'failed', 'skipped']),
  message: z.string().default(''),
  /** The part of its points that a failed case earns. */
  share: z.number().min(0).lt(1).optional(),
  /** What a listed case says of itself. */
  points: z.coerce.number().min(0).nullish(),
  hidden: z.boolean().optional(),
});
export type Entry = z.output<typeof entrySchema>;

/** The cases that a run reported on. A report that is missing or damaged has none, since the run may have been cut off. */
export function readReport(framework: UnitTests['framework'], files: Files): Entry[] {
  // GoogleTest's own option names the file.
  const text = String(files.get(framework === 'googletest' ? `${REPORT}.xml` : REPORT) ?? '');
  if (framework === 'tap') return fromTap(Parser.parse(text), []);
  if (framework === 'junit-xml' || framework === 'googletest')
    return fromXml(text, framework === 'googletest');
  return text.split('\n').flatMap((line) => {
    try {
      return entrySchema.parse(JSON.parse(line));
    } catch {
      return [];
    }
  });
}

type TapEvents = ReturnType<typeof Parser.parse>;

/** Subtests come before the line that sums them up, and are named after it. */
function fromTap(events: TapEvents, parents: readonly string[]): Entry[] {
  const entries: Entry[] = [];
  let subtests: TapEvents = [];
  let last: Entry | undefined;
  for (const [kind, value] of events) {
    if (kind === 'child') subtests = value;
    // Without a YAML block, the comments after a failure are its message.
    if (kind === 'comment' && last?.status === 'failed') last.message += String(value).replace(/^# ?/, '');
    if (kind !== 'assert') continue;
    const { ok, name, id, skip, todo, diag }: Result = value;
    const path = [...parents, name || String(id)];
    const inner = fromTap(subtests, path);
    const message = diag ? String(diag.message ?? diag.error ?? JSON.stringify(diag)) : '';
    const status = skip || todo ? 'skipped' : ok ? 'passed' : 'failed';
    const entry: Entry = { case: path.join(' > '), status, message };
    entries.push(...(inner.length > 0 ? inner : [entry]));
    [subtests, last] = [[], diag ? undefined : entry];
  }
  return entries;
}

const problem = z.union([
  z.string(),
  z.object({ '#text': z.string().optional(), '@message': z.string().optional() }),
]);
const testCase = z.object({
  '@name': z.string(),
  '@classname': z.string().optional(),
  '@file': z.string().optional(),
  '@status': z.string().optional(),
  failure: z.array(problem).default([]),
  error: z.array(problem).default([]),
  skipped: z.unknown().optional(),
});

function fromXml(text: string, isGoogleTest: boolean): Entry[] {
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    parseTagValue: false,
    htmlEntities: true,
    isArray: (name) => ['testsuites', 'testsuite', 'testcase', 'failure', 'error'].includes(name),
  });
  try {
    return casesIn(parser.parse(text, true), isGoogleTest);
  } catch {
    return [];
  }
}

interface XmlSuite {
  readonly '@name'?: string;
  readonly testsuites?: readonly XmlSuite[];
  readonly testsuite?: readonly XmlSuite[];
  readonly testcase?: readonly unknown[];
}

function casesIn(suite: XmlSuite, isGoogleTest: boolean): Entry[] {
  const own = (suite.testcase ?? []).map((element): Entry => {
    const found = testCase.parse(element);
    const problems = [...found.failure, ...found.error];
    const name = [found['@classname'] ?? suite['@name'], found['@name']].filter(Boolean).join('.');
    const wasSkipped =
      found.skipped !== undefined || /^(notrun|skipped|disabled)$/i.test(found['@status'] ?? '');
    return {
      case: isGoogleTest ? `${found['@file'] ?? ''}::${name}` : name,
      status: problems.length > 0 ? 'failed' : wasSkipped ? 'skipped' : 'passed',
      message: problems
        .map((each) => (typeof each === 'string' ? each : (each['#text'] ?? each['@message'])))
        .join('\n'),
    };
  });
  const inner = [...(suite.testsuites ?? []), ...(suite.testsuite ?? [])];
  return [...own, ...inner.flatMap((each) => casesIn(each, isGoogleTest))];
}
