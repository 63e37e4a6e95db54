import type { Cause } from '@mm/grader';
import { useState } from 'preact/hooks';
import type { Script } from '../data/page-data.ts';
import { EXAMPLES } from '../engine/examples.ts';
import { ScriptPanel } from './script-panel.tsx';
import '../styles/stepper.css';
import '../styles/memory.css';

export interface StepperProps {
  name: string;
  script: Script;
  /** What a program made of this script. */
  failure?: Cause;
}

/** The page's own script and the examples. Each keeps its edits while another is open. */
export function Stepper({ name, script: own, failure }: StepperProps) {
  const [scripts, setScripts] = useState([own, ...EXAMPLES]);
  const [open, setOpen] = useState(0);
  const script = scripts[open] ?? own;
  const choice = (index: number, label: string) => (
    <button key={index} type="button" aria-pressed={open === index} onClick={() => setOpen(index)}>
      {label}
    </button>
  );
  const isUnchanged = script.text === own.text && script.defrag === own.defrag;
  return (
    <>
      <div class="heading">
        <div>
          <p class="kicker">{script.model}</p>
          <h1 tabIndex={-1}>{open === 0 ? name : 'An example'}</h1>
        </div>
        <nav class="choices scripts" aria-label="Scripts">
          {choice(0, 'This script')}
          <span class="note">Examples</span>
          {EXAMPLES.map(({ model }, at) => choice(at + 1, model))}
        </nav>
      </div>
      <ScriptPanel
        key={open}
        script={script}
        failure={open === 0 && isUnchanged ? failure : undefined}
        onEdit={(edited) => setScripts(scripts.with(open, edited))}
      />
    </>
  );
}
