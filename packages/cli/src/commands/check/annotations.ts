import { relative } from 'node:path';
import { printable, type SubmissionResult } from '@mm/grader';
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
      ...cause.locations?.[0],
      title: `Cause ${index + 1}`,
      text: causeLines(cause).join('\n'),
    })),
    ...items.flatMap(({ name, findings = [] }) =>
      findings.map(({ file, line, fault, message }) => ({
        file,
        line,
        title: name,
        text: fault?.text ?? message,
      })),
    ),
  ];
  return annotations.map(({ title, text, file, line }) => {
    const place = file && line ? `file=${asProperty(relative(workspace, file))},line=${line},` : '';
    return `::error ${place}title=${asProperty(title)}::${asData(text)}`;
  });
}

/** A build log has its errors first. */
function ofBuild({ reason, buildLog = '', files }: SubmissionResult): Annotation {
  const places = [...buildLog.matchAll(/^([^:\n]+):(\d+):/gm)];
  const [, file, line] = places.find(([, path = '']) => files.includes(path)) ?? [];
  return { title: 'The build failed', text: buildLog.trimEnd() || `${reason}`, file, line: Number(line) };
}

const asData = (text: string) => printable(text).replace(/[%\n]/g, encodeURIComponent);

const asProperty = (text: string) => asData(text).replace(/[:,]/g, encodeURIComponent);
