/** What the user gave is wrong: a missing file, a bad key, an unknown test. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The grader could not do its job: a missing tool, a full disk. Never the student's fault. */
export class GraderError extends Error {
  override name = 'GraderError';
}

/** A tool is not installed, or cannot handle this program. Unlike other grader errors, trying again cannot help. */
export class ToolError extends GraderError {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Hears what the user should know, though the work goes on. */
export type Warn = (message: string) => void;
