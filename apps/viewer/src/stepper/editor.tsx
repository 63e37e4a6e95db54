import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Run } from '../engine/run.ts';

/** In pixels, as in stepper.css. */
const LINE_HEIGHT = 22;
/** More than the editor is ever high. */
const NUMBERED_LINES = 40;
/** A script longer than this is rerun at a pause in the typing, and not at every key. */
const LONG = { characters: 5000, pauseMs: 250 };

interface Props {
  text: string;
  /** The line of the step that is shown. */
  line?: number;
  error: Run['error'];
  onEdit(text: string): void;
  /** The caret has moved to this line. */
  onLine(line: number): void;
}

/** A plain text area over a backdrop, which numbers and marks only the lines in sight. */
export function Editor({ text, line, error, onEdit, onLine }: Props) {
  const area = useRef<HTMLTextAreaElement>(null);
  const pause = useRef(0);
  const [opening] = useState(text);
  const [scrolled, setScrolled] = useState(0);
  const lines = useMemo(() => text.split('\n').length, [text]);

  function reveal(shown = 1) {
    const { current } = area;
    const top = (shown - 1) * LINE_HEIGHT;
    if (
      current &&
      (top < current.scrollTop || top + 2 * LINE_HEIGHT > current.scrollTop + current.clientHeight)
    ) {
      current.scrollTop = top - current.clientHeight / 2;
    }
  }
  useLayoutEffect(() => {
    if (document.activeElement !== area.current) reveal(line);
  }, [line]);

  const follow = ({ value, selectionStart }: HTMLTextAreaElement) =>
    onLine(value.slice(0, selectionStart).split('\n').length);
  function edit(field: HTMLTextAreaElement) {
    const rerun = () => {
      onEdit(field.value);
      follow(field);
    };
    clearTimeout(pause.current);
    if (field.value.length > LONG.characters) pause.current = setTimeout(rerun, LONG.pauseMs);
    else rerun();
  }

  const first = Math.floor(scrolled / LINE_HEIGHT) + 1;
  const inSight = Array.from({ length: Math.min(NUMBERED_LINES, lines - first + 1) }, (_, at) => first + at);
  return (
    <>
      <div class="editor">
        <div aria-hidden="true" style={{ translate: `0 ${-(scrolled % LINE_HEIGHT)}px` }}>
          {inSight.map((at) => (
            <div key={at} class={at === error?.line ? 'wrong' : at === line ? 'current' : undefined}>
              <span>{at}</span>
            </div>
          ))}
        </div>
        <textarea
          ref={area}
          aria-label="Script"
          aria-invalid={error !== undefined}
          aria-describedby="script-error"
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          defaultValue={opening}
          onInput={({ currentTarget }) => edit(currentTarget)}
          onClick={({ currentTarget }) => follow(currentTarget)}
          onKeyUp={({ key, currentTarget }) => /^(Arrow|Page|Home|End)/.test(key) && follow(currentTarget)}
          onScroll={({ currentTarget }) => setScrolled(Math.max(0, currentTarget.scrollTop))}
        />
      </div>
      <div id="script-error" role="status">
        {error && (
          <p class="notice bad">
            <button type="button" class="link" onClick={() => reveal(error.line)}>
              Line {error.line}
            </button>
            : {error.reason}
          </p>
        )}
      </div>
    </>
  );
}
