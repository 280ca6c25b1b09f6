import { PixtermError } from './errors.ts';
import { LIMITS } from './limits.ts';

/** Refuses a file that is larger than its format's limit, or by default than any that we read. */
export function checkFileSize(bytes: number, file: string, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new PixtermError(`the file has ${bytes} bytes; the limit is ${limit}`, { file });
}
