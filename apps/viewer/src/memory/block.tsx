import { count, number, shortened } from '../ui/words.ts';
import type { Blocks, Scale } from './scale.ts';

export const HEIGHT = 58;
/** The width of one character of a label, in pixels. */
export const CHARACTER = 7.3;
const TEAR = `${'l-4 7.75l4 7.75'.repeat(4)}h6${'l-4-7.75l4-7.75'.repeat(4)}z`;

/** A block's label is what its owner may use. A hole's is all of it, as that is what a fit goes by. */
export function Block({ block, scale, title }: { block: Blocks[number]; scale: Scale; title?: string }) {
  const { address, size, header, free, name = free ? 'free' : 'record' } = block;
  const { x, low, high } = scale;
  const [left, right] = [x(address), x(address + size)];
  const body = address >= low && address + header <= high ? x(address + header) : left;
  const tear = address < low ? x(low) - 12 : address + size > high ? x(high) + 10 : undefined;
  // The label goes on the wider side of a tear.
  const [from, to] =
    tear === undefined ? [body, right] : tear - body > right - tear ? [body, tear] : [tear + 4, right];
  const room = Math.floor((to - from - 2) / CHARACTER);
  const amount = number(free ? size : size - header);
  return (
    <g class={free ? 'hole' : 'used'}>
      <title>{title}</title>
      <rect x={left} width={right - left} height={HEIGHT} />
      {body > left && <rect class="header" x={left} width={body - left} height={HEIGHT} />}
      {body - left > 7 * CHARACTER && (
        <text class="header" x={(left + body) / 2} y={33}>
          header
        </text>
      )}
      {tear !== undefined && <path class="cut" d={`M${tear} -2${TEAR}`} />}
      <text x={(from + to) / 2} y={26} class="name">
        {room >= name.length ? name : room >= 3 && !free && shortened(name, room)}
      </text>
      <text x={(from + to) / 2} y={43}>
        {room >= amount.length && amount}
      </text>
    </g>
  );
}

export function describe(
  { address, size, header, free, name = 'a record' }: Blocks[number],
  unit: string,
): string {
  const own = `${shortened(name, 60)} of ${count(size - header, unit)} at ${address + header}`;
  return free ? `a hole of ${count(size, unit)} at ${address}` : own;
}
