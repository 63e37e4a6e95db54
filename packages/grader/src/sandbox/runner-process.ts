import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { GraderError } from '../errors.ts';
import { decodeOutcome, encodeJob, type Job, numberAt, type Outcome } from './protocol.ts';

/** A live runner, which takes one job at a time. It ends, with all that it started, when its stdin closes. */
export class RunnerProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<void>;
  #failure?: GraderError;
  #waiting?: { resolve(outcome: Outcome): void; reject(error: Error): void };
  #chunks: Buffer[] = [];
  #received = 0;
  #expected = 0;

  constructor(program: string, args: string[], env: Record<string, string>) {
    // Detached, so that Ctrl-C reaches the grader alone and is never taken for a program's crash.
    this.#child = spawn(program, args, { env, cwd: '/', detached: true });
    let complaint = '';
    this.#ended = new Promise((resolve) => {
      const end = (cause: string) => {
        this.#failure ??= new GraderError(`the runner stopped: ${complaint.split('\n')[0] || cause}`);
        this.#waiting?.reject(this.#failure);
        resolve();
      };
      this.#child.on('error', (error) => end(error.message));
      this.#child.on('close', (code, signal) => end(signal ? `killed by ${signal}` : `exit status ${code}`));
    });
    this.#child.stderr.on('data', (chunk) => (complaint += chunk));
    this.#child.stdout.on('data', (chunk) => this.#receive(chunk));
    // A broken pipe is followed by 'close', which has the cause.
    this.#child.stdin.on('error', () => {});
  }

  run(job: Job): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      if (this.#failure) return reject(this.#failure);
      this.#waiting = { resolve, reject };
      this.#child.stdin.write(encodeJob(job));
    });
  }

  close(): Promise<void> {
    this.#child.stdin.end();
    return this.#ended;
  }

  #receive(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < 4) return;
    this.#expected ||= numberAt(Buffer.concat(this.#chunks, 4), 0);
    if (this.#received < this.#expected) return;
    const reply = Buffer.concat(this.#chunks);
    [this.#chunks, this.#received, this.#expected] = [[], 0, 0];
    this.#waiting?.resolve(decodeOutcome(reply));
  }
}
