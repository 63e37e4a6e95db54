export type { ScriptCall, ScriptCalls } from './base/calls.ts';
export type { Reference } from './base/define-reference.ts';
export { checkedMallocReference, checkedMallocReferenceWith } from './checked-malloc/reference.ts';
export { kallocatorReference } from './kallocator/reference.ts';
export { mallocLabReference, mallocLabReferenceWith } from './malloc-lab/reference.ts';
export { KnownMistakes, type Mistake } from './mistakes/known-mistakes.ts';
export type { Probe } from './mistakes/probe.ts';
export { sbrkMallocReference } from './sbrk-malloc/reference.ts';
export { stackHeapReference } from './stack-heap/reference.ts';
