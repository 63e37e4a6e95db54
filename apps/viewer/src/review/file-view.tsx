import type { SubmissionResult } from '@mm/grader';
import type { FileText, ReviewedFile } from '@mm/grader/review-api';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { number, sentence } from '../ui/words.ts';
import { highlightedLines } from './highlight.tsx';
import { deductionsOnLines, notesOn } from './line-notes.ts';
import type { Mask } from './names.ts';
import { useAnswer } from './server.ts';

const FLAGS = { compiler: 'Compiler', seen: 'Caught here', suspected: 'Suspected' };

interface Props {
  file: ReviewedFile;
  result: SubmissionResult;
  /** Where to ask for the text, if the file came without it. */
  address: string;
  cursor: number;
  mask: Mask;
  /** The comment box of a line that is being edited. */
  editorAt(line: number, comment: string): ComponentChildren;
  onPoint(line: number): void;
  onEdit(line: number): void;
  onRemove(deduction: { item: string; name: string }, line: number): void;
}

/** One file, with its warnings, faults, deductions and comments under their lines. */
export function FileView({
  file,
  result,
  address,
  cursor,
  mask,
  editorAt,
  onPoint,
  onEdit,
  onRemove,
}: Props) {
  const { value: loaded, error } = useAnswer<FileText>(file.text === undefined ? address : undefined);
  const { text, starterLines } = loaded ?? file;
  const code = useMemo(
    () => (text === undefined ? [] : highlightedLines(file.path, mask(text))),
    [text, mask],
  );
  useLayoutEffect(
    () => document.querySelector('.code .current')?.scrollIntoView({ block: 'nearest' }),
    [cursor, code.length],
  );
  if (text === undefined) return <p class="empty">{error ? sentence(error) : 'Loading…'}</p>;

  const starter = new Set(starterLines);
  const [comments, deductions] = [
    notesOn(file, result.lineComments),
    notesOn(file, deductionsOnLines(result)),
  ];
  return (
    <>
      {code.map((parts, offset) => {
        const line = offset + 1;
        const isHere = (each: { line: number }) => each.line === line;
        const comment = comments.find(isHere)?.text;
        return (
          <div key={line} data-at={line} class={line === cursor ? 'current' : undefined}>
            <div
              class={starter.has(line) ? 'code-line starter' : 'code-line'}
              onPointerUp={() => onPoint(line)}
            >
              <button
                type="button"
                class="number"
                tabIndex={-1}
                aria-label={`Comment on line ${line}`}
                onClick={() => onEdit(line)}
              >
                {line}
              </button>
              <code>{parts}</code>
            </div>
            {file.flags.filter(isHere).map(({ kind, text }) => (
              <p key={text} class={`notice ${kind === 'seen' ? 'bad' : 'waiting'}`}>
                <strong>{FLAGS[kind]}:</strong> {mask(text)}
              </p>
            ))}
            {deductions.filter(isHere).map((deduction) => (
              <p key={`${deduction.item} ${deduction.name}`} class="notice bad deducted">
                <strong>
                  {number(deduction.points)} {deduction.item}:
                </strong>{' '}
                {deduction.description}{' '}
                <button type="button" class="link" tabIndex={-1} onClick={() => onRemove(deduction, line)}>
                  Remove
                </button>
              </p>
            ))}
            {editorAt(line, comment ?? '') ||
              (comment && (
                <button type="button" class="line-comment" tabIndex={-1} onClick={() => onEdit(line)}>
                  {mask(comment)}
                </button>
              ))}
          </div>
        );
      })}
    </>
  );
}
