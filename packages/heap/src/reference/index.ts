export type { Mistake, Reference } from './define-reference.ts';
export { kallocatorReference } from './kallocator/reference.ts';
export { sbrkMallocReference } from './sbrk-malloc/reference.ts';
