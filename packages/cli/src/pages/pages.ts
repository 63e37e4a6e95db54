import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pages, Results } from '@mm/grader';
import { SCRIPT_MODELS } from '@mm/heap';
import type { Model, PageData, Script } from '@mm/viewer';

export const MODELS: readonly Model[] = ['quotedb', ...SCRIPT_MODELS];

const BUILT = join(import.meta.dirname, 'viewer');

/** The page of mm review, which asks its server for the data. */
export const markingPage = (): string =>
  page(readFileSync(join(BUILT, 'review.html'), 'utf8'), 'Marking', 'Marking needs JavaScript.');

/** A page is the built viewer, then its title and data. The same data always gives the same bytes. */
export function loadPages(built = BUILT): Pages & { stepper(name: string, script: Script): string } {
  const start = (name: string) => readFileSync(join(built, `${name}.html`), 'utf8');
  const [withStepper, withoutStepper] = [start('with-stepper'), start('without-stepper')];

  function resultsPage(
    kind: 'report' | 'feedback',
    results: Results,
    title: string,
    text: string,
    shown = results,
  ): string {
    const hasScript = results.submissions.some(({ causes = [] }) => causes.length > 0);
    const model = MODELS.find((name) => hasScript && name === results.reference);
    return page(model ? withStepper : withoutStepper, title, text, { kind, results: shown, model });
  }

  function* reportInPieces(results: Results): Generator<string> {
    const text = 'This report needs JavaScript. The same scores are in grades.csv.';
    const empty = resultsPage('report', results, `${results.assignment}: class report`, text, {
      ...results,
      submissions: [],
    });
    // The data ends the page, and a string in it has its quotes escaped, so the last match is the real field.
    const gap = empty.indexOf(']', empty.lastIndexOf('"submissions":[]'));
    yield empty.slice(0, gap);
    for (const [index, submission] of results.submissions.entries())
      yield (index > 0 ? ',' : '') + asJson(submission);
    yield empty.slice(gap);
  }

  return {
    report: (results) => [...reportInPieces(results)].join(''),
    reportInPieces,
    feedback: (results, text) =>
      resultsPage('feedback', results, `${results.assignment}: ${results.submissions[0]?.id}`, text),
    stepper: (name, script) =>
      page(withStepper, `${script.model}: ${name}`, `The stepper needs JavaScript.\n\n${script.text}`, {
        kind: 'stepper',
        name,
        script,
      }),
  };
}

function page(start: string, title: string, text: string, data: PageData | null = null): string {
  const end = `<title>${asHtml(title)}</title>
</head>
<body>
<noscript><pre>
${asHtml(text)}</pre></noscript>
<script type="application/json" id="data">${asJson(data)}</script>
</body>
</html>
`;
  // It is all ASCII. Copied, it is also stored a byte to a character, which is much quicker to write out.
  return start + Buffer.from(end, 'latin1').toString('latin1');
}

const asHtml = (text: string) => text.replace(/[&<\x80-\u{10ffff}]/gu, (each) => `&#${each.codePointAt(0)};`);

/** Without a `<`, nothing in the data can end its element or open a comment. */
const asJson = (data: object | null) =>
  JSON.stringify(data).replace(
    /[<\x80-\uffff]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
