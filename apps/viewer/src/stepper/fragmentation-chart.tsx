import { useMemo } from 'preact/hooks';
import type { Run } from '../engine/run.ts';
import { useWidth } from '../ui/use-width.ts';
import { number } from '../ui/words.ts';

const PLOT = { left: 46, top: 8, height: 120 };
const MOST_POINTS = 150;
const CEILINGS = [0.002, 0.01, 0.02, 0.04, 0.1, 0.2, 0.4, 0.6, 0.8];

interface Props {
  runs: readonly { fit: string; name: string; run: Run }[];
  index: number;
}

export function FragmentationChart({ runs, index }: Props) {
  const [ref, width] = useWidth();
  const length = Math.max(...runs.map(({ run }) => run.steps.length));
  const lines = useMemo(() => runs.map(({ run }) => pointsOf(run, Math.ceil(length / MOST_POINTS))), [runs]);
  const highest = Math.max(...lines.flat().map(({ share }) => share));
  const ceiling = (highest > 0 && CEILINGS.find((share) => share >= highest)) || 1;
  const x = (step: number) => PLOT.left + (step / (length - 1 || 1)) * (width - PLOT.left - 2);
  const y = (share: number) => PLOT.top + (1 - share / ceiling) * PLOT.height;
  return (
    <div class="chart" ref={ref}>
      <svg width={width} height={y(0) + 22} role="img" aria-label="Fragmentation at each step, for each fit">
        {[0, ceiling / 2, ceiling].map((share) => (
          <g key={share}>
            <path class="grid" d={`M${PLOT.left} ${y(share)}H${width}`} />
            <text x={PLOT.left - 8} y={y(share) + 4} text-anchor="end">
              {number(share * 100)}%
            </text>
          </g>
        ))}
        <text x={PLOT.left} y={y(0) + 18}>
          step 1
        </text>
        <text x={width} y={y(0) + 18} text-anchor="end">
          step {number(length)}
        </text>
        <path class="now" d={`M${x(index)} 0V${y(0) + 4}`} />
        {runs.map(({ fit }, at) => (
          <polyline
            key={fit}
            class={fit}
            points={lines[at]?.map(({ step, share }) => `${x(step)},${y(share)}`).join(' ')}
          />
        ))}
      </svg>
      <p class="keys">
        {runs.map(({ fit, name }) => (
          <span key={fit}>
            <svg width={30} height={8} aria-hidden="true">
              <polyline class={fit} points="0,4 30,4" />
            </svg>
            {name}
          </span>
        ))}
      </p>
    </div>
  );
}

/** Each point is the mean of `stride` steps. */
function pointsOf({ steps }: Run, stride: number) {
  return Array.from({ length: Math.ceil(steps.length / stride) }, (_, at) => {
    const part = steps.slice(at * stride, (at + 1) * stride);
    const total = part.reduce((sum, { fragmentation }) => sum + fragmentation, 0);
    return { step: at * stride + (part.length - 1) / 2, share: total / part.length };
  });
}
