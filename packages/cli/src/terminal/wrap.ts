/** In a narrower space, a sentence is harder to read than if the terminal broke it. */
const LEAST_WIDTH = 20;

type Wrap = (text: string, indent: number) => string[];

/**
 * Gives the function that wraps sentences at words for this stream. Text in a pipe or a file stays whole, for grep, unless
 * COLUMNS asks for a width. The library takes a while to load, so that is done only when it is needed.
 */
export async function wrapperFor(stream: NodeJS.WriteStream): Promise<Wrap | undefined> {
  const columns = (stream.isTTY && stream.columns) || Number(process.env.COLUMNS);
  if (!(columns > 0)) return undefined;
  const { default: wrapAnsi } = await import('wrap-ansi');
  return (text, indent) =>
    columns - indent < LEAST_WIDTH ? [text] : wrapAnsi(text, columns - indent).split('\n');
}
