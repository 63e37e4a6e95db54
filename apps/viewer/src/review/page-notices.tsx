import type { ReviewedClass } from '@mm/grader/review-api';
import { Notice } from '../ui/parts.tsx';
import { sentence } from '../ui/words.ts';
import { useDroppedKeys } from './use-keys.ts';
import type { Saving } from './use-saving.ts';

/** What concerns the whole page. `error` is why the class could not be loaded. */
export function PageNotices({
  whole,
  error,
  saving,
}: {
  whole?: ReviewedClass;
  error?: string;
  saving: Saving;
}) {
  const hasDroppedKeys = useDroppedKeys();
  return (
    <>
      {saving.failure && (
        <p role="alert" class="notice bad">
          <strong>A deduction or a group's comment was not saved.</strong> {sentence(saving.failure)}{' '}
          <button type="button" class="link" onClick={saving.dismiss}>
            Dismiss
          </button>
        </p>
      )}
      {error && (
        <Notice tone="alarm" title="Nothing can be saved.">
          {sentence(error)}
        </Notice>
      )}
      {hasDroppedKeys && (
        <Notice tone="waiting" title="Some keys were ignored.">
          They came before this student was on the page. Type them again.
        </Notice>
      )}
      {whole?.isOpenElsewhere && (
        <Notice tone="waiting" title="A spreadsheet has marks.csv open.">
          Close it there first: saving it would undo what you type here.
        </Notice>
      )}
      {whole?.warnings.map((warning) => (
        <Notice key={warning} tone="waiting" title="Some marks do not count.">
          {sentence(warning)}
        </Notice>
      ))}
    </>
  );
}
