import type { TestResult } from '@mm/grader';
import { useWidth } from '../ui/use-width.ts';
import { number } from '../ui/words.ts';

const PLOT = { left: 70, top: 8, height: 150 };
const MAP_HEIGHT = 56;

export const hasPictures = ({ series = {} }: TestResult): boolean =>
  ['live-bytes', 'heap-bytes', 'heap-map'].every((name) => series[name]);

const bytes = (count: number) =>
  count < 10_000 ? `${number(Math.round(count))} B` : `${number(Math.round(count / 1024))} KiB`;

/** A program's real heap on one test: its size and the bytes in use over time, and where those lay at their peak. */
export function HeapPictures({ test: { name, series = {}, measures = {} } }: { test: TestResult }) {
  const [ref, width] = useWidth();
  const { 'live-bytes': live = [], 'heap-bytes': heap = [], 'heap-map': map = [] } = series;
  const most = Math.max(1, ...heap);
  const span = Math.max(0, width - PLOT.left);
  const y = (value: number) => PLOT.top + (1 - value / most) * PLOT.height;
  const area = (values: readonly number[]) =>
    `M${PLOT.left} ${y(0)}${values.map((value, at) => `V${y(value)}H${PLOT.left + ((at + 1) / values.length) * span}`).join('')}V${y(0)}Z`;
  const ends = (top: number, left: string, right: string) => (
    <>
      <text x={PLOT.left} y={top + 18}>
        {left}
      </text>
      <text x={width} y={top + 18} text-anchor="end">
        {right}
      </text>
    </>
  );
  return (
    <div class="chart heap-pictures" ref={ref}>
      <h3>Your heap during {name}</h3>
      <svg
        width={width}
        height={y(0) + 24}
        role="img"
        aria-label={`The heap grows to ${bytes(most)}, of which at most ${bytes(Math.max(...live))} are in use`}
      >
        <path class="spare" d={area(heap)} />
        <path class="in-use" d={area(live)} />
        {[0, most / 2, most].map((value) => (
          <text key={value} x={PLOT.left - 8} y={y(value) + 4} text-anchor="end">
            {bytes(value)}
          </text>
        ))}
        {ends(y(0), 'first call', 'last call')}
      </svg>
      <h3>Where the blocks lay when most bytes were in use</h3>
      <svg
        width={width}
        height={MAP_HEIGHT + 24}
        role="img"
        aria-label="How much of each part of the heap was in use"
      >
        <rect class="spare" x={PLOT.left} width={span} height={MAP_HEIGHT} />
        <path
          class="in-use"
          d={`M${PLOT.left} ${MAP_HEIGHT}${map.map((percent, at) => `V${MAP_HEIGHT * (1 - percent / 100)}H${PLOT.left + ((at + 1) / map.length) * span}`).join('')}V${MAP_HEIGHT}Z`}
        />
        <text x={PLOT.left - 8} y={12} text-anchor="end">
          full
        </text>
        <text x={PLOT.left - 8} y={MAP_HEIGHT} text-anchor="end">
          empty
        </text>
        {ends(MAP_HEIGHT, 'start of the heap', bytes(measures['heap-at-peak'] ?? most))}
      </svg>
      <p class="keys">
        {Object.entries({ 'in-use': 'bytes that were asked for', spare: 'holes, headers and padding' }).map(
          ([kind, label]) => (
            <span key={kind}>
              <svg width={14} height={14} aria-hidden="true">
                <rect class={kind} width={14} height={14} />
              </svg>
              {label}
            </span>
          ),
        )}
      </p>
    </div>
  );
}
