import { messageOf, PixtermError } from './errors.ts';
import { LIMITS } from './limits.ts';

/** The part of `fetch`'s answer that browsers and Node share. */
interface Answer {
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Refuses a file that is larger than its format's limit, or by default than any that we read. */
export function checkFileSize(bytes: number, file: string, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new PixtermError(`the file has ${bytes} bytes; the limit is ${limit}`, { file });
}

/** The bytes of a request, or an error that names the file. */
export async function download(request: Promise<Answer>, file: string): Promise<Uint8Array> {
  const fail = (cause: unknown): never => {
    throw new PixtermError(`cannot be read: ${messageOf(cause)}`, { file, cause });
  };
  const answer = await request.catch(fail);
  if (!answer.ok) fail(answer.status === 404 ? 'no such file' : `the server answered ${answer.status}`);
  // Many servers answer a missing file with the site's front page.
  if (answer.headers.get('content-type')?.startsWith('text/html') && !/\.html?$/i.test(file)) {
    fail('no such file (the server sent a web page instead)');
  }
  checkFileSize(Number(answer.headers.get('content-length') ?? 0), file);
  const bytes = new Uint8Array(await answer.arrayBuffer().catch(fail));
  checkFileSize(bytes.length, file);
  return bytes;
}
