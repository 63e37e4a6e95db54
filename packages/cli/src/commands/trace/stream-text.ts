import { createReadStream } from 'node:fs';
import { cannot } from '../../inputs/attempt.ts';
import { SAMPLE, utf16DecoderFor } from '../../inputs/read-text.ts';

/** A file of any size as pieces of text, in UTF-8 or UTF-16. `-` is stdin. */
export async function* streamText(path: string): AsyncGenerator<string> {
  let start = Buffer.alloc(0);
  let decoder: TextDecoder | undefined;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      if (decoder) yield decoder.decode(chunk, { stream: true });
      else {
        start = Buffer.concat([start, chunk]);
        if (start.length < SAMPLE) continue;
        decoder = decoderFor(start);
        yield decoder.decode(start, { stream: true });
      }
    }
    yield decoder ? decoder.decode() : decoderFor(start).decode(start);
  } catch (error) {
    throw cannot(`read ${path}`, error);
  }
}

type TextDecoder = InstanceType<typeof TextDecoder>;

/** The decoder that reads the start as a whole file would be read. Calls are ASCII, so code pages need none. */
function decoderFor(start: Buffer): TextDecoder {
  if (start[0] === 0x1f && start[1] === 0x8b) throw new Error('it is compressed: try zcat FILE | mm trace -');
  return utf16DecoderFor(start) ?? new TextDecoder();
}
