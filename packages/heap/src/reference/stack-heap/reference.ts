import type { Model } from '../../script/machine/model.ts';
import { stackHeap } from '../../script/models/stack-heap.ts';
import { runScript } from '../../script/run.ts';
import { scriptCalls } from '../base/calls.ts';
import { defineReference, type Reference } from '../base/define-reference.ts';
import { mistakenStack, mistakenWordHeap, RULES, type Rules } from './mistaken-stack-heap.ts';
import { MISTAKES } from './mistakes.ts';
import { propose } from './propose.ts';
import { proposeEdges } from './propose-edges.ts';

/** Students write the whole program, and name its functions as they like. */
const CALLS = scriptCalls(['dump', 'frames'], ([name]) =>
  name === undefined ? undefined : { name, hasResult: name !== 'free' && name !== 'init' },
);

const INIT = /^init stack=(0|[1-9]\d*) heap=([1-9]\d*) fit=\w+$/;
const OPERATION = /^(?:pop|frames|dump|free \w+|(?:push|alloc (\w+)) (0|[1-9]\d*))$/;

export const mistaken = (change: Partial<Rules>): Model =>
  stackHeap(({ stackSize, size, fit }) => {
    const rules = { ...RULES, ...change };
    return { stack: mistakenStack(stackSize, rules), heap: mistakenWordHeap(size, fit, rules) };
  });

export const stackHeapReference: Reference = defineReference({
  model: stackHeap(),
  mistaken,
  mistakes: MISTAKES,
  calls: CALLS,
  isDetermined,
  propose,
  proposeEdges,
});

/** No operation prints an open word. But students read scripts themselves, and are promised tidy, small ones. */
function isDetermined(script: string): boolean {
  const [init = '', ...lines] = script.split('\n');
  const sizes = INIT.exec(init)?.slice(1);
  if (!sizes?.every((size) => Number(size) <= 100_000) || lines.pop() !== '' || lines.length >= 5000)
    return false;
  const operations = lines.map((line) => OPERATION.exec(line));
  if (!operations.every((match) => match && Number(match[2] ?? 0) <= 1_000_000)) return false;
  runScript('stack-heap', script);
  return new Set(operations.flatMap((match) => match?.[1] ?? [])).size <= 1000;
}
