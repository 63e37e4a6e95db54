import type { Region, Span } from '@mm/heap';
import { listed } from '../ui/words.ts';
import { Block, CHARACTER, describe, HEIGHT } from './block.tsx';
import { LINKS_HEIGHT, Links } from './links.tsx';
import type { Blocks, Scale } from './scale.ts';

interface Props {
  region: Region;
  blocks: Blocks;
  scale: Scale;
  width: number;
  changed?: Span;
  links?: boolean;
}

export function Strip({ region, blocks, scale, width, changed, links }: Props) {
  const { x } = scale;
  const { marker, unit } = region;
  const last = blocks.at(-1);
  const edges = [...blocks.map(({ address }) => address), last ? last.address + last.size : 0];
  const marked = marker && edges.includes(marker.address) ? marker : undefined;
  const [above, below] = [marker ? 38 : 20, links ? LINKS_HEIGHT : 4];
  const height = above + HEIGHT + below;
  // A freed block may have merged into a larger hole.
  const holder =
    changed &&
    blocks.find(({ address, size }) => address <= changed.address && changed.address < address + size);
  const box = ({ address, size }: Span) => ({
    x: x(address),
    width: Math.max(2, x(address + size) - x(address)),
    height: HEIGHT,
  });
  const described = blocks.map((block) => describe(block, unit));
  return (
    <svg
      class="strip"
      {...{ width, height }}
      viewBox={`0 ${-above} ${width} ${height}`}
      role="img"
      aria-label={`The ${region.name}: ${listed(described, 40) || 'empty'}`}
    >
      <rect class="beyond" width={width} height={HEIGHT} />
      {blocks.map((block, at) => (
        <Block key={block.address} {...{ block, scale }} title={described[at]} />
      ))}
      {changed && holder && (
        <g class="changed">
          {holder.size > changed.size && <rect class="part" {...box(changed)} />}
          <rect {...box(holder)} />
        </g>
      )}
      <Addresses {...{ edges, x, width }} />
      {marked && (
        <g class="marker" transform={`translate(${x(marked.address)})`}>
          <path d={`M0 -34V${HEIGHT + 4}`} />
          <text y={-24} {...(x(marked.address) > width / 2 ? { x: -6, 'text-anchor': 'end' } : { x: 6 })}>
            {marked.name} = {marked.address}
          </text>
        </g>
      )}
      {links && <Links {...{ region, blocks, x }} top={HEIGHT + 3} />}
    </svg>
  );
}

/** Labels that would collide are left out. */
function Addresses({ edges, x, width }: { edges: number[]; x: Scale['x']; width: number }) {
  const length = (address: number) => `${address}`.length * CHARACTER + 6;
  const end = edges.at(-1) ?? 0;
  const endsAtEdge = x(end) + length(end) > width;
  let taken = 0;
  return edges.map((address) => {
    const flipped = address === end && endsAtEdge;
    const limit = endsAtEdge ? x(end) - length(end) : width;
    if (!flipped && (x(address) < taken || x(address) + length(address) > limit)) return null;
    taken = x(address) + length(address);
    return (
      <g key={address} class="address" transform={`translate(${x(address)})`}>
        <path d="M0 -14V0" />
        <text x={flipped ? -4 : 4} y={-6} text-anchor={flipped ? 'end' : 'start'}>
          {address}
        </text>
      </g>
    );
  });
}
