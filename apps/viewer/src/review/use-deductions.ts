import type { Deduction, ReviewedClass, ReviewedWork } from '@mm/grader/review-api';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type Cursor, deductionsOnLines } from './line-notes.ts';
import { useKeys } from './use-keys.ts';
import type { Saving } from './use-saving.ts';

/** Only so many deductions have a number key. */
export const NUMBER_KEYS = 9;

type Named = Pick<Deduction, 'item' | 'name'>;

/** Applies deductions to one student, and binds the keys for that. `cursor` is absent unless code is shown. */
export function useDeductions(
  { deductions }: ReviewedClass,
  { result, work }: ReviewedWork,
  cursor: Cursor | undefined,
  attempt: Saving['attempt'],
) {
  const [, redraw] = useState({});
  // A ref, since the number may be pressed before the page has been drawn again.
  const awaitsNumber = useRef(false);
  const setAwaiting = (value: boolean) => {
    if (awaitsNumber.current !== value) redraw({});
    awaitsNumber.current = value;
  };
  useEffect(() => {
    const cancel = ({ key }: KeyboardEvent) => /^(Shift|d|\d)$/.test(key) || setAwaiting(false);
    addEventListener('keydown', cancel);
    return () => removeEventListener('keydown', cancel);
  }, []);

  const send = (item: string, name: string | undefined, isApplied: boolean, at?: Cursor) =>
    attempt({ kind: 'deduct', id: result.id, work, item, name, isApplied, at });
  const has = ({ item, name }: Named) =>
    result.items.some((each) => each.name === item && each.deductions?.some((own) => own.name === name));
  const isOn = ({ item, name }: Named, { file, line }: Cursor) =>
    deductionsOnLines(result).some(
      (each) =>
        !each.outdated &&
        each.item === item &&
        each.name === name &&
        each.file === file &&
        each.line === line,
    );
  const toggle = (deduction: Named, at?: Cursor) =>
    send(deduction.item, deduction.name, !(at ? isOn(deduction, at) : has(deduction)), at);
  /** Items without a typed mark keep the deductions that they have, and count as marked. */
  const finish = () => {
    for (const { kind, name, points, deductions, overridden } of result.items)
      if (kind === 'hand' && (points === null || (deductions && !overridden))) send(name, undefined, true);
  };

  const byNumber = deductions.slice(0, NUMBER_KEYS).map((deduction, index) => {
    const press = () => {
      toggle(deduction, awaitsNumber.current ? cursor : undefined);
      setAwaiting(false);
    };
    return [`${index + 1}`, press] as const;
  });
  useKeys({ ...Object.fromEntries(byNumber), 0: finish, d: () => setAwaiting(cursor !== undefined) });
  const reopen = (item: string) => send(item, undefined, false);
  return { has, toggle, finish, reopen, cursor, awaitsNumber: awaitsNumber.current };
}

export type Deducting = ReturnType<typeof useDeductions>;
