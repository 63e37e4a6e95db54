import type { Region } from '@mm/heap';
import { count, number } from '../ui/words.ts';
import type { Blocks, Scale } from './scale.ts';

export const LINKS_HEIGHT = 46;
const LISTED = 8;

interface Props {
  region: Region;
  blocks: Blocks;
  x: Scale['x'];
  top: number;
}

/** An arrow from each hole to the next in the free list, where both are drawn. */
export function Links({ region: { freeList }, blocks, x, top }: Props) {
  const holes = new Map(blocks.map((block) => [block.address, block]));
  // Arrows arrive left of a hole's middle and leave right of it, so that the two are told apart.
  const point = (address: number | undefined, side: number) => {
    const hole = holes.get(address ?? -1);
    if (!hole) return undefined;
    const [left, right] = [x(hole.address), x(hole.address + hole.size)];
    return (left + right) / 2 + side * Math.min(14, (right - left) / 4);
  };
  return (
    <g class="links" transform={`translate(0 ${top})`}>
      {freeList.flatMap((address, at) => {
        const to = point(address, -1);
        const from = at === 0 ? to : point(freeList[at - 1], 1);
        if (to === undefined || from === undefined) return [];
        const depth = Math.min(48, 24 + Math.abs(to - from) / 14);
        return (
          <g key={address}>
            <path d={at === 0 ? `M${to} 22V6` : `M${from} 0C${from} ${depth} ${to} ${depth} ${to} 6`} />
            <path class="tip" d={`M${to} 0l4 8h-8z`} />
            {at === 0 && (
              <text x={Math.max(15, to)} y={35}>
                head
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}

export function FreeList({ region: { freeList, blocks, unit } }: { region: Region }) {
  const sizeAt = (at: number) => blocks.find(({ address }) => address === at)?.size ?? 0;
  return (
    <div class="free-list">
      <span class="note">Free list</span>
      <ol>
        {freeList.slice(0, LISTED).map((address) => (
          <li key={address}>
            <span class="entry">
              {count(sizeAt(address), unit)} at {address}
            </span>
          </li>
        ))}
        <li class="note">{freeList.length > LISTED ? `${number(freeList.length - LISTED)} more` : 'end'}</li>
      </ol>
    </div>
  );
}
