/** A line of a script or a trace that cannot be used. */
export class LineError extends Error {
  override name = 'LineError';
  /** Counted from 1. */
  readonly line: number;
  /** The message without the line's number. */
  readonly reason: string;

  constructor(line: number, reason: string) {
    super(`line ${line}: ${reason}`);
    this.line = line;
    this.reason = reason;
  }
}
