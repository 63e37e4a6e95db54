import type { QuoteHeap } from '@mm/heap';
import type { Quotation } from '../database/quote-list.ts';

const right = (value: number | string, width: number) => String(value).padStart(width);
const clipped = (text: string, width: number) => `[${right(text.slice(0, width), width)}]`;
const section = (title: string, lines: readonly string[]) => `===== ${title} =====\n${lines.join('\n')}\n\n`;

export function printQuoteList(list: readonly Quotation[]): string {
  const rows = list.map(({ index, address, author, quote }, at) =>
    [
      right(index, 5),
      right(list[at + 1]?.index ?? -1, 5),
      right(list[at - 1]?.index ?? -1, 7),
      right(address, 8),
      right(address + author.length + 1, 8),
      clipped(author, 20),
      clipped(quote, 10),
    ].join(' '),
  );
  const heads = 'Index  Next  Previous  Author  Quote      Author      Quote';
  return section('Linked List of Quotations', [heads, ...rows]);
}

export function printHeapList(heap: QuoteHeap): string {
  const rows = heap
    .freeList()
    .map(({ index, address, size }, at, list) =>
      [right(index, 4), right(list[at + 1]?.index ?? -1, 5), right(address, 7), right(size, 9)].join(' '),
    );
  return section('Heap Structure', ['Index   Next  Garbage   Size', ...rows]);
}

export function printData(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += byte === 0 ? '_' : String.fromCharCode(byte);
  return section('heap.data[]', [text]);
}

export function printQuery(field: 'author' | 'quote', text: string, found: readonly Quotation[]): string {
  const title = field === 'author' ? 'Author Query' : 'Quote Query';
  const results = found.map(({ author, quote }) => `${author}:${quote}\n\n`).join('');
  return `-----> ${title}: [${text}]\n${results}<----- End ${title}\n\n`;
}
