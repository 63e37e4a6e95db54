import type { ComponentChildren } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { number } from '../ui/words.ts';

interface Props {
  index: number;
  length: number;
  onGo(index: number): void;
  children?: ComponentChildren;
}

export function Controls({ index, length, onGo, children }: Props) {
  const moves = [
    { key: 'Home', label: 'First step', to: 0, icon: 'M4 3v10M12 3L7 8l5 5' },
    { key: 'ArrowLeft', label: 'Step back', to: index - 1, icon: 'M10 3L5 8l5 5' },
    { key: 'ArrowRight', label: 'Step forward', to: index + 1, icon: 'M6 3l5 5-5 5' },
    { key: 'End', label: 'Last step', to: length - 1, icon: 'M12 3v10M4 3l5 5-5 5' },
  ];
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const move = moves.find(({ key }) => key === event.key);
      const hasOwnUse = (event.target as Element).matches('textarea, [type=range], pre, .lines');
      if (!move || hasOwnUse || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      onGo(move.to);
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });
  const place = `Step ${number(Math.min(index + 1, length))} of ${number(length)}`;
  return (
    <div class="controls">
      <span class="choices">
        {moves.map(({ key, label, to, icon }) => (
          <button
            key={key}
            type="button"
            aria-label={label}
            title={`${label} (${key.replace('ArrowLeft', '←').replace('ArrowRight', '→')})`}
            aria-disabled={to === index || to < 0 || to >= length}
            onClick={() => onGo(to)}
          >
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d={icon} />
            </svg>
          </button>
        ))}
      </span>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={place}
        min={1}
        max={length}
        value={index + 1}
        onInput={({ currentTarget }) => onGo(currentTarget.valueAsNumber - 1)}
      />
      <span class="place">{place}</span>
      {children}
    </div>
  );
}
