import type { Reference } from '../model/reference.ts';
import type { LoadOptions } from './assignment.ts';
import type { Problem } from './list-tests.ts';
import type { Config } from './schema.ts';

/** The engine that an assignment names, with its settings. There is none when the caller offers no engines. */
export async function loadReference(
  { reference: name, settings = {}, build }: Config,
  references: LoadOptions['references'],
  fail: (problem: Problem) => Error,
): Promise<Reference | undefined> {
  if (name === undefined || !references) return undefined;
  const load = Object.hasOwn(references, name) ? references[name] : undefined;
  if (!load) {
    const message = `expected one of ${Object.keys(references).join(', ')}, got "${name}"`;
    throw fail({ path: ['reference'], message });
  }
  let reference: Reference;
  try {
    // Only the reference knows which of its settings are maps, and it checks every value itself.
    reference = await load(settings as Parameters<typeof load>[0]);
  } catch (error) {
    if (!(error instanceof Error && 'setting' in error)) throw error;
    throw fail({ path: ['settings', String(error.setting)], message: error.message });
  }
  const reachesDriver = build.some((line) => line.includes('{settings}'));
  if (reference.driverReadsSettings && Object.keys(settings).length > 0 && !reachesDriver) {
    const message = `would be ignored, since build has no {settings}. Make a fresh copy with mm init --from ${name}`;
    throw fail({ path: ['settings'], message });
  }
  return reference;
}
