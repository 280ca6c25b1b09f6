import { platform } from '#platform';

/** An edit to a file that the game had loaded. The frames up to `until` saw what it held before. */
export interface FileEdit {
  until: number;
  /** From the game's folder. */
  file: string;
  /** The earlier bytes, a character each. Missing if there was no room for them. */
  old?: string;
}

/** Earlier bytes last through a reload in the tab's storage, beside the recording. */
const MOST_BYTES = { file: 100_000, all: 1_000_000 };

function isAt(source: string, file: string): boolean {
  const path = `/${source.replaceAll('\\', '/').replace(/\?.*/, '')}`;
  return path.endsWith(`/${file}`) || path.endsWith(encodeURI(`/${file}`));
}

/**
 * Lets a catch-up see each edited file as it was at the time. A pit that was dug behind the player would
 * otherwise be there from the start.
 */
class PastFiles {
  edits: FileEdit[] = [];
  /** Whether this load has been given any earlier bytes. */
  isInUse = false;
  /** How many of the edits have been made in this load. */
  private made = 0;
  private isIgnored = false;
  /** By source, what the game last got, unless that was large. */
  private readonly lastRead = new Map<string, Uint8Array | undefined>();
  private readFile: typeof platform.readFile | undefined;

  /** Call it before any module runs. With `isIgnored`, the present files serve for the whole run. */
  begin(edits: FileEdit[], isIgnored: boolean): void {
    Object.assign(this, { edits, isIgnored, isInUse: false, made: isIgnored ? edits.length : 0 });
    this.lastRead.clear();
    if (this.readFile) return;
    const readFile = platform.readFile.bind(platform);
    this.readFile = readFile;
    platform.readFile = async (source) => {
      const old = this.edits.slice(this.made).find(({ file }) => isAt(source, file))?.old;
      const bytes =
        old === undefined ? await readFile(source) : Uint8Array.from(old, (char) => char.charCodeAt(0));
      this.isInUse ||= old !== undefined;
      this.lastRead.set(source, bytes.length > MOST_BYTES.file ? undefined : bytes.slice());
      return bytes;
    };
  }

  /** Notes that a file is about to be loaded again. */
  add(file: string, until: number): void {
    const read = [...this.lastRead].findLast(([source]) => isAt(source, file));
    // No frame saw what came between two saves.
    if (!read || this.edits.some((edit) => edit.file === file && edit.until === until)) return;
    const [, bytes] = read;
    const room = this.edits.reduce((left, { old = '' }) => left - old.length, MOST_BYTES.all);
    const fits = bytes && bytes.length <= room;
    const old = fits ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('') : undefined;
    this.made = this.edits.push({ until, file, old });
  }

  /** Has a file's present content apply from the start. */
  forget(file: string): void {
    this.made -= this.edits.slice(0, this.made).filter((edit) => edit.file === file).length;
    this.edits = this.edits.filter((edit) => edit.file !== file);
  }

  /** Takes the edits that came after so many frames, or sooner, and gives their files. */
  advance(frames: number): string[] {
    const { made } = this;
    while (this.edits[this.made]?.until <= frames) this.made++;
    return [...new Set(this.edits.slice(made, this.made).map(({ file }) => file))];
  }

  /** The files with edits that this load has applied from the start. */
  lost(): string[] {
    return this.edits.flatMap(({ file, old }) => (this.isIgnored || old === undefined ? file : []));
  }

  /** Forgets those, once the run has been played without them. */
  dropLost(): void {
    for (const file of this.lost()) this.forget(file);
    this.isIgnored = false;
  }
}

export const pastFiles = new PastFiles();
