import type { ItemResult } from '@mm/grader';
import type { Deduction, ReviewedClass } from '@mm/grader/review-api';
import { useState } from 'preact/hooks';
import { number } from '../ui/words.ts';
import { DeductionForm } from './deduction-form.tsx';
import { type Deducting, NUMBER_KEYS } from './use-deductions.ts';
import type { Saving } from './use-saving.ts';

interface Props {
  item: ItemResult;
  /** Those of every item, in the order of their keys. */
  all: ReviewedClass['deductions'];
  deducting: Deducting;
  act: Saving['act'];
}

/** One item's deductions, to apply, to edit and to add to. */
export function DeductionList({ item, all, deducting: { has, toggle, reopen, cursor }, act }: Props) {
  // The deduction as it was when editing began, or a null for a new one.
  const [editing, setEditing] = useState<(Deduction & { students: number }) | null>();
  const form = (
    <DeductionForm
      key={editing?.name}
      item={item.name}
      was={editing ?? undefined}
      act={act}
      close={() => setEditing(undefined)}
    />
  );
  return (
    <div class="deductions">
      {all.map((deduction, index) => {
        if (deduction.item !== item.name) return null;
        if (editing?.name === deduction.name) return form;
        return (
          <div key={deduction.name} class="deduction">
            <button type="button" aria-pressed={has(deduction)} onClick={() => toggle(deduction)}>
              {index < NUMBER_KEYS ? <kbd>{index + 1}</kbd> : <span />}
              <strong>{number(deduction.points)}</strong>
              <span>{deduction.description}</span>
            </button>
            {cursor && (
              <button
                type="button"
                class="link"
                title={`Put it on line ${cursor.line}`}
                onClick={() => toggle(deduction, cursor)}
              >
                Line
              </button>
            )}
            <button
              type="button"
              class="link"
              aria-label={`Edit ${deduction.description}`}
              onClick={() => setEditing(deduction)}
            >
              Edit
            </button>
          </div>
        );
      })}
      {editing === null ? (
        form
      ) : (
        <p class="note">
          <button
            type="button"
            class="link"
            aria-label={`New deduction for ${item.name}`}
            onClick={() => setEditing(null)}
          >
            New deduction
          </button>
          {item.overridden &&
            Boolean(item.deductions?.length) &&
            ' · The typed mark counts, in place of these'}
          {!item.overridden && item.deductions?.length === 0 && (
            <>
              {' · Nothing to deduct. '}
              <button type="button" class="link" onClick={() => reopen(item.name)}>
                Undo
              </button>
            </>
          )}
        </p>
      )}
    </div>
  );
}
