import type { Region } from '@mm/heap';
import { useState } from 'preact/hooks';
import type { Moment, Run } from '../engine/run.ts';
import { useWidth } from '../ui/use-width.ts';
import { Overview } from './overview.tsx';
import { blocksAround, scaleFor } from './scale.ts';
import { Strip } from './strip.tsx';

/** With less room than this for the average block, only the blocks around the latest change are drawn. */
const PIXELS_PER_BLOCK = 32;

interface Props {
  region: Region;
  moment: Moment;
  reach: Run['reach'];
  /** Whether to draw the free list's links. */
  links?: boolean;
}

export function MemoryMap({ region, moment, reach, links }: Props) {
  const [ref, width] = useWidth();
  const [panned, setPanned] = useState<{ moment: Moment; address: number }>();
  const centre = panned?.moment === moment ? panned.address : (moment.latest[region.name] ?? 0);
  const blocks = blocksAround(region.blocks, centre, Math.max(12, Math.floor(width / PIXELS_PER_BLOCK)));
  const scale = scaleFor(region, blocks, reach[region.name], width);
  return (
    <div class="memory" ref={ref}>
      {width > 0 && blocks.length < region.blocks.length && (
        <Overview
          {...{ region, blocks, centre, width }}
          onPan={(address) => setPanned({ moment, address })}
        />
      )}
      {width > 0 && (
        <Strip {...{ region, blocks, scale, width, links }} changed={moment.changed[region.name]} />
      )}
    </div>
  );
}

export const Legend = ({ regions }: { regions: readonly Region[] }) => (
  <span class="legend">
    <span class="used">allocated</span>
    {regions.some(({ unit, marker }) => unit === 'word' || marker) && <span class="header">header</span>}
    <span class="hole">hole</span>
    <span class="changed">this step</span>
  </span>
);
