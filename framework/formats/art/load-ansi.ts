import { checkChoice } from '../../platform/check-option.ts';
import { checkFileSize } from '../../platform/file-size.ts';
import type { FileSource, SourceFile } from '../../platform/files.ts';
import { LIMITS } from '../../platform/limits.ts';
import { hasSignature } from '../byte-reader.ts';
import { readAnsi } from './ans.ts';
import type { AnsiOptions } from './ans-options.ts';
import { type Art, loadArt } from './art.ts';
import { isBinary } from './guess-encoding.ts';
import { refuseOtherFormats } from './other-formats.ts';
import { BIN_DATA, type SaucedFile, splitSauce } from './sauce.ts';

async function readByFormat(file: SaucedFile, options: AnsiOptions): Promise<Art> {
  const { format } = options;
  if (!format && hasSignature(file.body, 'XBIN\x1a'))
    return (await import('./xbin.ts')).readXbin(file, options);
  const isBin = format ? format === 'bin' : file.sauce?.dataType === BIN_DATA || isBinary(file);
  return isBin ? (await import('./bin.ts')).readBin(file, options) : readAnsi(file, options);
}

async function parse(source: SourceFile, options: AnsiOptions): Promise<Art> {
  checkChoice('colors', options.colors, ['vga', 'theme']);
  checkChoice('art format', options.format, ['ansi', 'bin']);
  if (!options.format) refuseOtherFormats(source, 'loadAnsi');
  checkFileSize(source.bytes.length, source.name, LIMITS.ansBytes);
  const file = splitSauce(source);
  const { title = '', author = '', group = '' } = file.sauce ?? {};
  return Object.assign(await readByFormat(file, options), { title, author, group });
}

/** Loads text art of any size: an `.ans` or text file, a BIN or an XBin. The format is found from the content. */
export function loadAnsi(source: FileSource, options: AnsiOptions = {}): Promise<Art> {
  return loadArt(source, (file) => parse(file, options));
}
