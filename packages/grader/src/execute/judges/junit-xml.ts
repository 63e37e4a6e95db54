import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import type { Entry } from './report-entry.ts';

/** The cases in a JUnit XML report, as CLASS.NAME or, `withFiles`, as FILE::CLASS.NAME. A report that is cut off has none. */
export function readJUnitXml(text: string, withFiles: boolean): Entry[] {
  try {
    // XML forbids most control characters, but frameworks copy them from a program's output all the same.
    const { root } = parseXml(text.replace(/[^\P{Cc}\t\n\r]/gu, '?'), { ignoreUndefinedEntities: true });
    return root ? casesIn(root, withFiles) : [];
  } catch (error) {
    if (error instanceof XmlError) return [];
    throw error;
  }
}

const elementsIn = ({ children }: XmlElement) => children.filter((child) => child instanceof XmlElement);

function casesIn(suite: XmlElement, withFiles: boolean): Entry[] {
  return elementsIn(suite).flatMap((element): Entry[] => {
    if (element.name !== 'testcase') return casesIn(element, withFiles);
    const { name, classname = suite.attributes.name, file = '', status = '' } = element.attributes;
    const problems = elementsIn(element).filter((child) => ['failure', 'error'].includes(child.name));
    const wasSkipped =
      elementsIn(element).some((child) => child.name === 'skipped') ||
      /^(notrun|skipped|disabled)$/i.test(status);
    return [
      {
        case: `${withFiles ? `${file}::` : ''}${[classname, name].filter(Boolean).join('.')}`,
        status: problems.length > 0 ? 'failed' : wasSkipped ? 'skipped' : 'passed',
        message: problems.map(({ text, attributes }) => text.trim() || attributes.message).join('\n'),
      },
    ];
  });
}
