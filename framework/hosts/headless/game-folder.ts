import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A folder's path, given as a path or a file URL. */
export function folderPath(folder: string | URL): string {
  return resolve(String(folder).startsWith('file:') ? fileURLToPath(folder) : String(folder));
}

/** The file whose code called a function. */
export function fileThatCalled(callee: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  try {
    Error.prepareStackTrace = (_, sites) => sites;
    Error.captureStackTrace(trace, callee);
    return (
      trace.stack?.map((site) => site.getFileName()).find((file) => file && !file.startsWith('node:')) ??
      undefined
    );
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
}

/**
 * The game's folder for the test that called a function: the nearest above it with an index.html or a
 * package.json. A test then finds its game's files from whichever folder it is run in.
 */
export function folderOfCaller(callee: (...args: never[]) => unknown): string {
  const file = fileThatCalled(callee);
  for (let at = file && dirname(folderPath(file)); at && at !== dirname(at); at = dirname(at)) {
    if (existsSync(join(at, 'index.html')) || existsSync(join(at, 'package.json'))) return at;
  }
  return process.cwd();
}
