import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pages, Results } from '@mm/grader';
import { SCRIPT_MODELS } from '@mm/heap';
import type { Model, PageData, Script } from '@mm/viewer';

export const MODELS: readonly Model[] = ['quotedb', ...SCRIPT_MODELS];

/** A page is the built viewer, then its title and data. The same data always gives the same bytes. */
export function loadPages(
  built = join(import.meta.dirname, 'viewer'),
): Pages & { stepper(name: string, script: Script): string } {
  const start = (name: string) => readFileSync(join(built, `${name}.html`), 'utf8');
  const [withStepper, withoutStepper] = [start('with-stepper'), start('without-stepper')];

  function resultsPage(kind: 'report' | 'feedback', results: Results, title: string, text: string): string {
    const hasScript = results.submissions.some(({ tests }) => tests.some(({ explanation }) => explanation));
    const model = MODELS.find((name) => hasScript && name === results.reference);
    return page(model ? withStepper : withoutStepper, title, text, { kind, results, model });
  }

  return {
    report: (results) =>
      resultsPage(
        'report',
        results,
        `${results.assignment}: class report`,
        'This report needs JavaScript. The same scores are in grades.csv.',
      ),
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

/** Without a `<`, nothing in the data can end its element or open a comment. */
const page = (start: string, title: string, text: string, data: PageData) =>
  `${start}<title>${escaped(title)}</title>
</head>
<body>
<noscript><pre>
${escaped(text)}</pre></noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
</body>
</html>
`;

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
