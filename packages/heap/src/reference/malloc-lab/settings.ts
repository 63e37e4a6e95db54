import { alternatives, shown } from '../../core/errors.ts';

const CHOICES: Readonly<Record<string, readonly unknown[]>> = {
  heap: ['mem_sbrk', 'region', 'system'],
  alignment: [8, 16, 1],
  bits: [64, 32],
};
const ROLES = ['init', 'malloc', 'free', 'realloc', 'calloc', 'check'];
/** The driver keeps a name in 64 bytes. */
const IDENTIFIER = /^[A-Za-z_]\w{0,62}$/;

const refusal = (setting: string, message: string) => Object.assign(new RangeError(message), { setting });

/** Throws unless the driver can follow these settings. docs/guides/malloc-lab.md says what each means. */
export function checkSettings({ functions, ...others }: Readonly<Record<string, unknown>>): void {
  for (const [key, value] of Object.entries(others)) {
    const choices = Object.hasOwn(CHOICES, key) ? CHOICES[key] : undefined;
    if (!choices)
      throw refusal(
        key,
        `is not a known setting: expected ${alternatives(['functions', ...Object.keys(CHOICES)])}`,
      );
    if (!choices.includes(value))
      throw refusal(key, `expected ${alternatives(choices)}, got ${shown(value)}`);
  }
  const fault = functions === undefined ? undefined : faultIn(functions, others.heap === 'region');
  if (fault) throw refusal('functions', fault);
}

function faultIn(functions: unknown, needsInit: boolean): string | undefined {
  if (typeof functions !== 'object' || functions === null)
    return `expected a map such as { malloc: my_malloc, free: my_free }, got ${shown(functions)}`;
  const names = new Map<string, unknown>(Object.entries(functions));
  const seen = new Set<unknown>();
  for (const [role, name] of names) {
    if (!ROLES.includes(role)) return `expected ${alternatives(ROLES)}, got ${shown(role)}`;
    if (typeof name !== 'string' || !IDENTIFIER.test(name))
      return `expected the name of a C function for ${role}, got ${shown(name)}`;
    if (seen.has(name)) return `names ${name} twice`;
    seen.add(name);
  }
  const missing = ['malloc', 'free'].find((role) => !names.has(role));
  if (missing) return `needs a name for ${missing}`;
  return needsInit && !names.has('init') ? 'needs a name for init, which is handed the region' : undefined;
}
