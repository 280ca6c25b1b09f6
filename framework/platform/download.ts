import { messageOf, PixtermError } from './errors.ts';
import { checkFileSize } from './file-size.ts';
import { joinBytes } from './join-bytes.ts';
import { LIMITS } from './limits.ts';

/** The part of `fetch`'s answer that browsers and Node share. */
interface Answer {
  ok: boolean;
  status: number;
  headers: { get(name: string): string | null };
  body: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } } | null;
}

/** The bytes of a request, or an error that names the file. */
export async function download(request: Promise<Answer>, file: string): Promise<Uint8Array> {
  const fail = (cause: unknown): never => {
    throw new PixtermError(`cannot be read: ${messageOf(cause)}`, { file, cause });
  };
  const answer = await request.catch(fail);
  if (!answer.ok) fail(answer.status === 404 ? 'no such file' : `the server answered ${answer.status}`);
  // Many servers answer a missing file with the site's front page.
  if (answer.headers.get('content-type')?.startsWith('text/html') && !/\.html?(\.gz)?$/i.test(file)) {
    fail('no such file (the server sent a web page instead)');
  }
  checkFileSize(Number(answer.headers.get('content-length') ?? 0), file);
  // That is the packed size of a file that arrives unpacked, so the pieces are counted too.
  const reader = answer.body?.getReader();
  const pieces: Uint8Array[] = [];
  for (let size = 0; size <= LIMITS.fileBytes; ) {
    const piece = (await reader?.read().catch(fail))?.value;
    if (!piece) return joinBytes(pieces);
    pieces.push(piece);
    size += piece.length;
  }
  await reader?.cancel();
  throw new PixtermError(`the file is too large; the limit is ${LIMITS.fileBytes} bytes`, { file });
}
