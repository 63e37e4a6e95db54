import { InputError } from '../../model/errors.ts';

/** A problem with one file, folder or archive. Its name is kept apart, so that a caller can give its whole path instead. */
export class EntryError extends InputError {
  constructor(
    readonly entryName: string,
    readonly problem: string,
    options?: ErrorOptions,
  ) {
    super(`${entryName} ${problem}`, options);
  }
}
