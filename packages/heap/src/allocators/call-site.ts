import type { CallSite } from '../core/errors.ts';

/** Where the function that calls this one was called from, if the runtime's stack trace tells. */
export function callerSite(): CallSite | undefined {
  // V8 writes "at name (file:line:column)" or "at file:line:column"; others write "name@file:line:column".
  const frame = /^(?:\s+at (?:async )?(?:.*? \((?=.*\)$))?|[^@\n]*@)(.+):(\d+):\d+\)?$/gm;
  const [, , caller] = (new Error().stack ?? '').matchAll(frame);
  return caller && { file: caller[1] ?? '', line: Number(caller[2]) };
}
