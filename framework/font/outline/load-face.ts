import { type FileSource, readSource, type SourceFile } from '../../platform/files.ts';
import { holdingTime } from '../../platform/loading.ts';
import { openFont } from './container.ts';
import { chooseVariations } from './describe.ts';
import type { Face, FaceOptions } from './face.ts';
import { loadHarfBuzz } from './harfbuzz.ts';
import { fontProgram, OpenTypeFace } from './opentype-face.ts';

/** The face in a file that has outlines. */
export async function readOpenTypeFace(file: SourceFile, options: FaceOptions = {}): Promise<OpenTypeFace> {
  const program = fontProgram(await openFont(file, options.index));
  return new OpenTypeFace(await loadHarfBuzz(), program, chooseVariations(program.description, options));
}

/** The face in a file that has been read. */
export async function readFace(file: SourceFile, options: FaceOptions = {}): Promise<Face> {
  return readOpenTypeFace(file, options);
}

/** Loads a TTF, OTF, TTC, WOFF, WOFF2, EOT or AFM file as an outline font that has no size yet. */
export function loadFace(source: FileSource, options: FaceOptions = {}): Promise<Face> {
  return holdingTime(readSource(source).then((file) => readFace(file, options)));
}
