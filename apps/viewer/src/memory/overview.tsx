import type { Region } from '@mm/heap';
import { useMemo } from 'preact/hooks';
import { number } from '../ui/words.ts';
import { type Blocks, scaleFor } from './scale.ts';

const HEIGHT = 22;

interface Props {
  region: Region;
  /** Those that are drawn in full below. */
  blocks: Blocks;
  centre: number;
  width: number;
  onPan(address: number): void;
}

/** The whole region in one path, however many blocks it has: each column is as high as it is full. */
export function Overview({ region, blocks, centre, width, onPan }: Props) {
  const { low, high, path } = useMemo(() => outline(region, width), [region, width]);
  const x = (address: number) => Math.max(0, Math.min(1, (address - low) / (high - low))) * width;
  const last = blocks.at(-1);
  const [from, to] = [x(blocks[0]?.address ?? 0), x(last ? last.address + last.size : 0)];
  return (
    <div class="overview">
      <p class="note">
        Addresses {low} to {high}. The {blocks.length} of {number(region.blocks.length)} blocks and holes in
        the frame are drawn below.
      </p>
      <div>
        <svg width={width} height={HEIGHT} aria-hidden="true">
          <path d={path} />
          <rect
            class="frame"
            x={Math.min(from, width - 4)}
            y={1}
            width={Math.max(4, to - from)}
            height={HEIGHT - 2}
          />
        </svg>
        <input
          type="range"
          aria-label={`Part of the ${region.name} to draw`}
          min={low}
          max={high}
          step={Math.ceil(((high - low) * blocks.length) / region.blocks.length / 4)}
          value={centre}
          onInput={({ currentTarget }) => onPan(currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}

function outline(region: Region, width: number) {
  const { low, high } = scaleFor(region, region.blocks, region.name === 'heap' ? 0 : region.size, width);
  const filled = new Float64Array(width);
  for (const { address, size, free } of region.blocks) {
    if (free) continue;
    const from = ((address - low) / (high - low)) * width;
    const to = from + (size / (high - low)) * width;
    for (let column = Math.floor(from); column < Math.min(to, width); column++) {
      filled[column] = (filled[column] ?? 0) + Math.min(to, column + 1) - Math.max(from, column);
    }
  }
  const columns = Array.from(filled, (share) => `V${Math.round(HEIGHT * (1 - share))}h1`);
  return { low, high, path: `M0 ${HEIGHT}${columns.join('')}V${HEIGHT}z` };
}
