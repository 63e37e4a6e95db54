import type { Typed, TypedPart } from '../../output/typed.ts';

/** New content for one of the typed files, worked out but not yet written. */
export type Edit = {
  [Part in TypedPart]: {
    readonly part: Part;
    readonly bytes: Buffer;
    /** What reading `bytes` would give. */
    readonly parsed: Pick<Typed, Part>;
    /** The students whose results it may change. */
    readonly ids: readonly string[];
  };
}[TypedPart];

/** Someone else's edit came first, and stays. */
export class ChangedElsewhere extends Error {
  constructor(
    readonly now = '',
    message = now ? `this was changed elsewhere to "${now}"` : 'this was removed elsewhere',
  ) {
    super(message);
  }
}

export const NEW_WORK = 'this student has handed in new work meanwhile. Look at it first';
