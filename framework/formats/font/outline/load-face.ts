import { type FileSource, locationOf, readSource, type SourceFile } from '../../../platform/files.ts';
import { holdingTime } from '../../../platform/owner.ts';
import { reloadOnChange } from '../../../platform/reload.ts';
import { checkIndex, openFont } from './container.ts';
import { chooseVariations } from './describe.ts';
import type { Face } from './face.ts';
import type { FaceOptions } from './font-options.ts';
import { fontProgram } from './font-program.ts';
import { loadHarfBuzz } from './harfbuzz.ts';
import { OpenTypeFace } from './opentype-face.ts';
import { outlineFormat } from './sniff.ts';

/** The face in a file that has glyphs to draw. */
export async function readOpenTypeFace(file: SourceFile, options: FaceOptions = {}): Promise<OpenTypeFace> {
  const program = fontProgram(await openFont(file, options.index));
  return new OpenTypeFace(await loadHarfBuzz(), program, chooseVariations(program.description, options));
}

/** The face in a file that has been read. */
export async function readFace(file: SourceFile, options: FaceOptions = {}): Promise<Face> {
  if (outlineFormat(file.bytes) !== 'afm') return readOpenTypeFace(file, options);
  checkIndex(options.index ?? 0, 1, file.name);
  const { AfmFace } = await import('./afm-face.ts');
  return new AfmFace(file);
}

async function loadReloading(source: FileSource, options: FaceOptions): Promise<Face> {
  const location = locationOf(source);
  const read = async (): Promise<Face> =>
    Object.assign(await readFace(await readSource(source), options), { location });
  const face = await read();
  if (location) reloadOnChange(location, face, async (stale) => void Object.assign(stale, await read()));
  return face;
}

/** Loads a TTF, OTF, TTC, WOFF, WOFF2, EOT or AFM file as an outline font that has no size yet. */
export function loadFace(source: FileSource, options: FaceOptions = {}): Promise<Face> {
  return holdingTime(loadReloading(source, options));
}
