import { PixtermError } from '../../platform/errors.ts';
import type { SourceFile } from '../../platform/files.ts';
import type { FileKind } from '../file-kind.ts';
import { kindOfArt } from './art-kind.ts';

const ADVICE = {
  image: 'save it as a PNG, for loadPicture',
  art: 'it is not read, so save it as ANSI or XBin, for loadAnsi',
  other: 'it is not art',
};

/** Names a file that is of another kind than a loader reads, and says what to do with it. */
export function refuseOtherFormats(
  file: SourceFile,
  asked: string,
  kind: FileKind | undefined = kindOfArt(file),
): void {
  if (!kind || kind.loader === asked) return;
  const { what, family, loader, advice } = kind;
  const usual = ADVICE[family === 'image' || family === 'art' ? family : 'other'];
  const remedy = loader ? `load it with ${loader}` : (advice ?? usual);
  throw new PixtermError(`this is ${what}: ${remedy}`, { file: file.name });
}
