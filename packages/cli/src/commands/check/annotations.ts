import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { type ItemResult, printable, type SubmissionResult } from '@mm/grader';
import { causeLines } from './plain-text.ts';

interface Annotation {
  readonly title: string;
  readonly text: string;
  readonly file?: string;
  readonly line?: number;
}

/**
 * GitHub's workflow commands that show each cause, memory error and failed build at its line. The result's paths are
 * from the working folder, and GitHub wants them from the top of the `workspace`.
 */
export function formatAnnotations(result: SubmissionResult, workspace = '.'): string[] {
  const { causes = [], items } = result;
  const annotations: Annotation[] = [
    ...(result.status === 'build-failed' ? [ofBuild(result)] : []),
    ...causes.map((cause, index) => ({
      ...(cause.locations?.[0] ?? definitionOf(cause.call?.function, result.files)),
      title: `Cause ${index + 1}`,
      text: causeLines(cause).join('\n'),
    })),
    ...items.flatMap(ofFindings),
  ];
  return annotations.map(({ title, text, file, line }) => {
    const place = file && line ? `file=${asProperty(relative(workspace, file))},line=${line},` : '';
    return `::error ${place}title=${asProperty(title)}::${asData(text)}`;
  });
}

/** Many leaks come from one line, and GitHub shows only ten errors of a step, so each line gets one. */
const ofFindings = ({ name, findings = [] }: ItemResult): Annotation[] =>
  findings
    .filter(
      ({ file, line }, index) =>
        findings.findIndex((first) => first.file === file && first.line === line) === index,
    )
    .map(({ file, line, fault, message }) => ({ file, line, title: name, text: fault?.text ?? message }));

/** A cause may have no line, and only the function that went wrong. In C, its definition starts in the first column. */
function definitionOf(name: string | undefined, files: readonly string[]): Pick<Annotation, 'file' | 'line'> {
  if (name === undefined || !/^\w+$/.test(name)) return {};
  const definition = new RegExp(String.raw`^(\w[\w \t*]*[ \t*])?${name}\s*\([^;{}]*\)\s*\{`, 'm');
  for (const file of files.filter((path) => existsSync(path))) {
    const source = readFileSync(file, 'latin1');
    const start = source.search(definition);
    if (start >= 0) return { file, line: source.slice(0, start).split('\n').length };
  }
  return {};
}

/** A build log has its errors first. */
function ofBuild({ reason, buildLog = '', files }: SubmissionResult): Annotation {
  const places = [...buildLog.matchAll(/^([^:\n]+):(\d+):/gm)];
  const [, file, line] = places.find(([, path = '']) => files.includes(path)) ?? [];
  return { title: 'The build failed', text: buildLog.trimEnd() || `${reason}`, file, line: Number(line) };
}

const asData = (text: string) => printable(text).replace(/[%\n]/g, encodeURIComponent);

const asProperty = (text: string) => asData(text).replace(/[:,]/g, encodeURIComponent);
