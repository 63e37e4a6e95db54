import type { Cause } from '@mm/grader';
import { useMemo, useState } from 'preact/hooks';
import type { Script } from '../data/page-data.ts';
import { Run } from '../engine/run.ts';
import { Card } from '../ui/parts.tsx';
import { Controls } from './controls.tsx';
import { Editor } from './editor.tsx';
import { Failure } from './failure.tsx';
import { Fits } from './fits.tsx';
import { Narration, StepView } from './step-view.tsx';

interface Props {
  script: Script;
  failure?: Cause;
  onEdit(script: Script): void;
}

export function ScriptPanel({ script, failure, onEdit }: Props) {
  const run = useMemo(() => new Run(script), [script]);
  const differsAt = failure && firstWrongStep(run, failure);
  // The place is kept as a line, which outlasts an edit that breaks the script for a moment.
  const [line, setLine] = useState(run.steps[differsAt ?? 0]?.line ?? 1);
  const [isComparing, setComparing] = useState(false);
  const index = Math.max(
    0,
    run.steps.findLastIndex((step) => step.line <= line),
  );
  const moment = run.at(index);
  const go = (to: number) => setLine(run.steps[to]?.line ?? line);
  const views = script.model !== 'quotedb' && (
    <span class="choices">
      {['One heap', 'Three fits'].map((label, at) => (
        <button
          key={label}
          type="button"
          aria-pressed={isComparing === at > 0}
          onClick={() => setComparing(at > 0)}
        >
          {label}
        </button>
      ))}
    </span>
  );
  const defrag = script.model === 'quotedb' && (
    <label>
      <input
        type="checkbox"
        checked={script.defrag}
        onChange={() => onEdit({ ...script, defrag: !script.defrag })}
      />
      Defragment
    </label>
  );
  return (
    <div class="script-panel">
      <Card title="Script" note={defrag || 'Runs as you type'}>
        <Editor
          text={script.text}
          line={moment?.line}
          error={run.error}
          onEdit={(text) => onEdit({ ...script, text })}
          onLine={setLine}
        />
      </Card>
      <div class="stack">
        <section class="card" aria-label="Step">
          <Controls index={index} length={run.steps.length} onGo={go}>
            {views}
          </Controls>
          {moment ? <Narration moment={moment} /> : <p class="note">There is no step to show yet.</p>}
        </section>
        {moment &&
          (isComparing ? (
            <Fits script={script} index={index} />
          ) : (
            <StepView moment={moment} reach={run.reach} model={script.model}>
              {failure && differsAt !== undefined && <Failure {...{ failure, differsAt, index }} onGo={go} />}
            </StepView>
          ))}
      </div>
    </div>
  );
}

/** A faulty call spoils the state, often some steps before the output shows it. */
function firstWrongStep(run: Run, { call, difference }: Cause): number {
  const faulty = run.steps.findIndex(({ line }) => line === call?.scriptLine);
  return faulty >= 0
    ? faulty
    : run.stepPrinting(difference?.stream === 'stdout' ? difference.line : undefined);
}
