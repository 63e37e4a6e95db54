import type { SubmissionResult } from '@mm/grader';
import { nameOf } from '../data/facts.ts';
import { linkTo } from '../data/route.ts';
import { Card } from '../ui/parts.tsx';
import { useWidth } from '../ui/use-width.ts';
import { measured } from '../ui/words.ts';

const PLOT = { left: 62, right: 24, top: 14, height: 260 };

/** The first two measures against each other, with a point for each student. Better is up and to the right. */
export function MeasurePlot({ submissions }: { submissions: readonly SubmissionResult[] }) {
  const points = submissions.flatMap((submission) => {
    const [up, across] = submission.items.flatMap(({ name, measure }) =>
      measure ? { name, ...measure } : [],
    );
    return up?.mean === undefined || across?.mean === undefined
      ? []
      : { submission, up: { ...up, mean: up.mean }, across: { ...across, mean: across.mean } };
  });
  return points[0] ? <Plot points={points} first={points[0]} /> : null;
}

type Value = { name: string; mean: number; zero: number; full: number; unit?: string };
type Point = { submission: SubmissionResult; up: Value; across: Value };

function Plot({ points, first: { up, across } }: { points: readonly Point[]; first: Point }) {
  const [ref, width] = useWidth();
  const shareOf = (side: 'up' | 'across') => {
    const { zero, full } = side === 'up' ? up : across;
    const reach = Math.max(1, ...points.map((point) => (point[side].mean - zero) / (full - zero))) * 1.04;
    return (value: number) => (value - zero) / (full - zero) / reach;
  };
  const [high, far] = [shareOf('up'), shareOf('across')];
  const x = (value: number) => PLOT.left + far(value) * (width - PLOT.left - PLOT.right);
  const y = (value: number) => PLOT.top + (1 - high(value)) * PLOT.height;
  const ticks = ({ zero, full }: Value) => [zero, (zero + full) / 2, full];
  const told = ({ name, mean, unit }: Value) => `${name} ${measured(mean, unit)}`;
  const bottom = PLOT.top + PLOT.height;
  return (
    <Card
      title={`${up.name} against ${across.name}`.replace(/^./, (letter) => letter.toUpperCase())}
      note="A point for each student. The outer lines are the thresholds"
    >
      <div class="chart" ref={ref}>
        <svg width={width} height={bottom + 44}>
          <title>{`${up.name} against ${across.name}`}</title>
          {ticks(up).map((value) => (
            <g key={value}>
              <path class="grid" d={`M${PLOT.left} ${y(value)}H${width - PLOT.right}`} />
              <text x={PLOT.left - 10} y={y(value) + 4} text-anchor="end">
                {measured(value, up.unit)}
              </text>
            </g>
          ))}
          {ticks(across).map((value) => (
            <g key={value}>
              <path class="grid" d={`M${x(value)} ${PLOT.top}V${bottom}`} />
              <text x={x(value)} y={bottom + 20} text-anchor="middle">
                {measured(value, across.unit)}
              </text>
            </g>
          ))}
          <text x={(PLOT.left + width) / 2} y={bottom + 40} text-anchor="middle">
            {across.name}
            {across.unit && `, in ${across.unit}`}
          </text>
          {points.map((point) => (
            <a key={point.submission.id} href={linkTo({ student: point.submission.id })}>
              <circle class="student" cx={x(point.across.mean)} cy={y(point.up.mean)} r={6}>
                <title>{`${nameOf(point.submission)}: ${told(point.up)}, ${told(point.across)}`}</title>
              </circle>
            </a>
          ))}
        </svg>
      </div>
    </Card>
  );
}
