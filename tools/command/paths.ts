// What each operating system allows in a path, and how its shells take one.
import { posix, win32 } from 'node:path';

const DEVICE_NAME = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

const pathsOn = (platform: string): typeof posix => (platform === 'win32' ? win32 : posix);

/** Why a file or a folder cannot have this path, if it cannot. Node.js would make some that nothing else opens. */
export function nameProblem(path: string, platform: string = process.platform): string | undefined {
  if (platform !== 'win32') return undefined;
  // In "Q: Part 2", Windows takes the start for a drive.
  const names = path.replace(/^([\\/]{2}[?.][\\/])?[a-z]:(?=[\\/]|$)/i, '').split(/[\\/]/);
  for (const name of names.filter((each) => each !== '.' && each !== '..')) {
    const mark = /[<>:"|?*]/.exec(name)?.[0];
    if (mark) return `Windows does not allow ${mark === '"' ? 'a double quote' : `"${mark}"`} in a name.`;
    if ([...name].some((char) => char < ' ')) return 'Windows does not allow a control character in a name.';
    if (/[. ]$/.test(name)) return 'Windows does not allow a name to end in a dot or a space.';
    const device = DEVICE_NAME.exec(name)?.[1];
    if (device) return `Windows reserves the name "${device}" for a device.`;
  }
  return undefined;
}

/** Why a game's tools cannot work in this folder, if they cannot. */
export function gameFolderProblem(folder: string, platform: string = process.platform): string | undefined {
  const { resolve, delimiter } = pathsOn(platform);
  const path = resolve(folder);
  const refuse = (tool: string, marks: string): string | undefined => {
    const mark = [...marks].find((char) => path.includes(char));
    return mark && `${tool} cannot work under a folder with "${mark}" in its name.`;
  };
  const isWindows = platform === 'win32';
  return (
    nameProblem(folder, platform) ??
    // Vite takes a path for a URL. npm puts it into PATH, and on Windows into batch files, without quotes.
    refuse('Vite', '#?') ??
    refuse('npm', isWindows ? `${delimiter}&^` : delimiter) ??
    (isWindows && path.startsWith('\\\\')
      ? 'npm cannot run scripts in a network folder that has no drive letter.'
      : undefined)
  );
}

/** The lines to type to get from one folder to another: one, unless Windows's two shells need one each. */
export function changeFolder(from: string, to: string, platform: string = process.platform): string[] {
  const { relative, isAbsolute, sep } = pathsOn(platform);
  const steps = relative(from, to);
  if (!steps) return [];
  const path = /^[-+]/.test(steps) ? `.${sep}${steps}` : steps;
  if (/^[\w./-]+$/.test(path)) return [`cd ${path}`];
  if (platform !== 'win32') return [`cd '${path.replaceAll("'", "'\\''")}'`];
  // Command Prompt's cd stays on its drive without /d, which PowerShell refuses. Both have pushd.
  const line = `${isAbsolute(path) ? 'pushd' : 'cd'} "${path}"`;
  if (!/[$`[\]“”„]|^~/.test(path)) return [line];
  const literal = (isAbsolute(path) ? path : `.\\${path}`).replace(/['‘’‚‛]/g, '$&$&');
  return [line, `(in PowerShell: cd -LiteralPath '${literal}')`];
}
