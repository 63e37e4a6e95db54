export type { Mistake, Reference } from './define-reference.ts';
