import { platform } from '#platform';
import { PixtermError, quote } from '../../platform/errors.ts';
import {
  type FileSource,
  locationOf,
  readAsIs,
  readSource,
  type SourceFile,
  unpack,
} from '../../platform/files.ts';
import { isRecord, parseJson } from '../../platform/json.ts';
import { imageFormatOf } from '../image/image-format.ts';
import { GLYPH_PATH, LISTING } from './folder-layout.ts';
import { sniffFont } from './formats.ts';

/** The files of one font by their relative paths, such as a descriptor with its pages, or a glyph folder's images. */
export type FontFiles = Readonly<Record<string, Uint8Array | ArrayBuffer>>;

/** Where a font comes from: a path, a URL, the bytes of its one file, or all of its files. */
export type FontSource = FileSource | FontFiles;

/** A font's main file, which can reach the files that go with it. */
export interface FontFile extends SourceFile {
  /** The name without folders or extension. */
  stem: string;
  /** Among given files, the path of the image if there is just one. */
  onlyImage?: string;
  /** Reads a file that the font names, which must lie in the font's folder or below it. */
  readBeside(path: string): Promise<SourceFile>;
  /** Reads a file that the caller names. */
  readOther(source: FileSource): Promise<SourceFile>;
}

/** A folder of glyph images. */
export interface FontFolder {
  name: string;
  stem: string;
  paths: string[];
  read(path: string): Promise<SourceFile>;
}

const GLYPH_DEPTH = 3;

const isUrl = (location: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(location);
const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

/** A file's or a folder's own name, without its extension. */
export function stemOf(location: string): string {
  if (/^(data|blob):/.test(location)) return 'font';
  let name = baseName((isUrl(location) ? location.replace(/[?#].*/s, '') : location).replace(/[\\/]$/, ''));
  try {
    if (isUrl(location)) name = decodeURIComponent(name);
  } catch {
    // A stray percent sign stays as it is.
  }
  return name.replace(/(?<=.)\.[a-z][a-z\d]*(\.gz)?$/i, '');
}

/** The parts of a path that comes from inside a font, unless it could lead out of the font's folder. */
function partsInside(path: string): string[] {
  const parts: string[] = [];
  // A URL parser drops control characters and reads %2e as a dot.
  let escapes = /^\s*[\\/]|[:\p{Cc}]|%(2e|2f|5c)/iu.test(path);
  for (const part of path.trim().split(/[\\/]/)) {
    if (part === '..') escapes ||= parts.pop() === undefined;
    else if (/^[. ]{2,}$/.test(part)) escapes = true;
    else if (part !== '.' && part !== '') parts.push(part);
  }
  if (escapes) throw new PixtermError(`${quote(path)} leads outside the font's folder`);
  if (parts.length === 0) throw new PixtermError('it names no file');
  return parts;
}

function inside(folder: string, path: string): string {
  const parts = partsInside(path);
  return folder + (isUrl(folder) ? parts.map((part) => encodeURIComponent(part)) : parts).join('/');
}

async function fetchListing(folder: string): Promise<string[]> {
  const { bytes, name } = await readSource(folder + LISTING);
  const listing = parseJson(bytes, name);
  if (isRecord(listing) && listing.version === 1 && Array.isArray(listing.files)) {
    return listing.files.filter((path) => typeof path === 'string');
  }
  throw new PixtermError('expected { "version": 1, "files": [...] }', { file: name });
}

async function openLocation(
  location: string,
  onRead: (location: string) => void,
): Promise<FontFile | FontFolder> {
  const readOther = (source: FileSource): Promise<SourceFile> => {
    const other = locationOf(source);
    if (other !== undefined) onRead(other);
    return readSource(source);
  };
  const stem = stemOf(location);
  const asFolder = location.replace(/[\\/]?$/, '/');
  const folderOf = (paths: string[]): FontFolder => ({
    name: location,
    stem,
    paths,
    read: async (path) => readSource(inside(asFolder, path)),
  });
  const openFolder = async (): Promise<FontFolder> => folderOf(await fetchListing(asFolder));
  const openFile = async (): Promise<FontFile> => {
    const path = isUrl(location) ? location.replace(/[?#].*/s, '') : location;
    const folder = path.slice(0, path.length - baseName(path).length) || (path.startsWith('/') ? '/' : '');
    return {
      ...(await readSource(location)),
      stem,
      readOther,
      readBeside: async (name) => readOther(inside(folder, name)),
    };
  };

  onRead(location);
  if (platform.listFiles && !/^https?:/.test(location)) {
    const paths = await platform.listFiles(location, GLYPH_DEPTH);
    return paths ? folderOf(paths.sort()) : openFile();
  }
  if (location.endsWith('/')) return openFolder();
  if (/^(data|blob):/.test(location)) return openFile();
  // A server cannot say which of the two a name is, so the likelier is tried first.
  if (!baseName(location).includes('.')) return openFolder().catch(openFile);
  return openFile().catch((error) => openFolder().catch(() => Promise.reject(error)));
}

async function openFiles(files: FontFiles): Promise<FontFile | FontFolder> {
  const all = await Promise.all(
    Object.entries(files).map(async ([path, bytes]) => ({
      name: path.replaceAll('\\', '/'),
      bytes: (await unpack({ ...(await readAsIs(bytes)), name: path })).bytes,
    })),
  );
  const byPath = new Map(all.map((file) => [file.name, file]));
  const glyphPath = all.map(({ name }) => GLYPH_PATH.exec(name)).find(Boolean);
  if (glyphPath) {
    const name = glyphPath[1] ?? 'font';
    return {
      name,
      stem: stemOf(name),
      paths: [...byPath.keys()],
      read: async (path) => byPath.get(path) as SourceFile,
    };
  }
  const images = all.filter(({ bytes }) => imageFormatOf(bytes));
  // A descriptor too damaged to be recognised must be reported, or its page would pass for a tile sheet.
  const damaged = all.find(
    (file) => /\.(fnt|xml|json|font|f\d\d|rom)(\.gz)?$/i.test(file.name) && !images.includes(file),
  );
  const main = all.find(({ bytes }) => sniffFont(bytes)) ?? damaged ?? images[0] ?? all[0];
  if (!main) throw new PixtermError('A font needs at least one file.');
  const readBeside = async (path: string): Promise<SourceFile> => {
    const wanted = partsInside(path).join('/');
    // Files that are picked or dropped together have lost their folders.
    const found =
      byPath.get(main.name.slice(0, -baseName(main.name).length) + wanted) ??
      all.find(({ name }) => baseName(name).toLowerCase() === baseName(wanted).toLowerCase());
    if (found) return found;
    throw new PixtermError(
      `${quote(path)} is not among the given files. Give the descriptor and its images together.`,
    );
  };
  const onlyImage = images.length === 1 ? baseName(images[0].name) : undefined;
  return { ...main, stem: stemOf(main.name), onlyImage, readBeside, readOther: readSource };
}

/** Finds a font's main file or its folder. `onRead` hears of each place that the font depends on. */
export async function openFontSource(
  source: FontSource,
  onRead: (location: string) => void,
): Promise<FontFile | FontFolder> {
  const isOneFile =
    !isRecord(source) || source instanceof URL || source instanceof ArrayBuffer || ArrayBuffer.isView(source);
  if (!isOneFile) return openFiles(source as FontFiles);
  const location = locationOf(source as FileSource);
  if (location !== undefined) return openLocation(location, onRead);
  const { name, bytes } = await readSource(source as FileSource);
  return { ...((await openFiles({ [name]: bytes })) as FontFile), stem: 'font' };
}
