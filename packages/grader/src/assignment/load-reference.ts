import type { Reference } from '../model/reference.ts';
import type { LoadOptions } from './assignment.ts';
import type { Problem } from './list-tests.ts';
import type { Config } from './schema.ts';

/** The engine that an assignment names, with its settings. There is none when the caller offers no engines. */
export async function loadReference(
  { reference: name, settings = {} }: Config,
  references: LoadOptions['references'],
  fail: (problem: Problem) => Error,
): Promise<Reference | undefined> {
  if (name === undefined || !references) return undefined;
  const load = Object.hasOwn(references, name) ? references[name] : undefined;
  if (!load) {
    const message = `expected one of ${Object.keys(references).join(', ')}, got "${name}"`;
    throw fail({ path: ['reference'], message });
  }
  try {
    return await load(settings);
  } catch (error) {
    if (!(error instanceof Error && 'setting' in error)) throw error;
    throw fail({ path: ['settings', String(error.setting)], message: error.message });
  }
}
