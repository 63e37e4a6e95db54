import type { Results } from '@mm/grader';
import type { FunctionComponent } from 'preact';
import { nameOf } from '../data/facts.ts';
import type { Model } from '../data/page-data.ts';
import { linkTo, useRoute } from '../data/route.ts';
import { ClassReport } from '../report/class-report.tsx';
import type { StepperProps } from '../stepper/stepper.tsx';
import { StudentPage } from '../student/student-page.tsx';

interface Props {
  kind: 'report' | 'feedback';
  results: Results;
  model?: Model;
  Stepper?: FunctionComponent<StepperProps>;
}

/** The class, one student, or one of their scripts. A feedback page starts at its only student. */
export function ResultsPage({ kind, results, model, Stepper }: Props) {
  const route = useRoute();
  const isOwn = kind === 'feedback';
  const submission = results.submissions.find(({ id }) => isOwn || id === route.student);
  const failure = submission?.causes?.find(({ tests }) => tests.some((name) => name === route.test));
  const back = (href: string, label: string) => (
    <a class="back" href={href}>
      ← <bdi>{label}</bdi>
    </a>
  );
  return (
    <>
      {!isOwn && (
        // It stays in the page, so that its order and filter are there to come back to.
        <div hidden={submission !== undefined}>
          <ClassReport results={results} />
        </div>
      )}
      {submission &&
        (failure && model && Stepper ? (
          <div key={linkTo(route)}>
            {back(linkTo({ student: submission.id }), nameOf(submission))}
            <Stepper
              name="A small script that fails"
              script={{ model, text: failure.script, defrag: true }}
              failure={failure}
            />
          </div>
        ) : (
          <div key={submission.id} class="narrow">
            {!isOwn && back(linkTo({}), 'The class')}
            <StudentPage {...{ results, submission, isOwn }} canStep={Boolean(model && Stepper)} />
          </div>
        ))}
    </>
  );
}
