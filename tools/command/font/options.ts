import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CharacterChoice } from '../../../framework/formats/font/character-sets.ts';
import { BITMAP_FORMATS } from '../../../framework/formats/font/formats.ts';
import type { LoadFontOptions } from '../../../framework/formats/font/read-font.ts';
import { decodeText } from '../../../framework/platform/decode-text.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { readSource } from '../../../framework/platform/files.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { wholeNumber } from '../output.ts';

/** The flags that say how a font is read. Most have the names of `loadFont`'s options. */
export interface ReadFlags extends Omit<LoadFontOptions, 'format'> {
  from?: LoadFontOptions['format'];
  tile?: { tileWidth: number; tileHeight: number };
}

/** The flags that choose characters. */
export interface CharacterFlags extends CharacterChoice {
  textFile?: string[];
}

function number(text: string): number {
  if (text.trim() && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number.');
}

function tileSize(text: string): ReadFlags['tile'] {
  const [, width, height = width] = /^(\d+)(?:x(\d+))?$/i.exec(text) ?? [];
  if (!width) throw new InvalidArgumentError('It must be a size such as 8x16.');
  return { tileWidth: Number(width), tileHeight: Number(height) };
}

function axes(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const entries = text.split(',').map((pair) => pair.split('='));
  if (entries.some((entry) => entry.length !== 2))
    throw new InvalidArgumentError('It must be like wght=700.');
  return { ...earlier, ...Object.fromEntries(entries.map(([tag, value]) => [tag.trim(), number(value)])) };
}

const choice = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);

/** Adds the flags of `ReadFlags`. */
export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading any font:')
    .option('-s, --size <n>', "pixels to the em, a FON font's height, or a glyph folder's size", number)
    .option('--index <n>', 'which font of a collection or a FON file, from 0', wholeNumber(0, 65_535))
    .option('--scale <n>', 'enlarge every pixel by a whole factor', wholeNumber(1, LIMITS.fontScale))
    .optionsGroup('Reading an outline font:')
    .option('--points <n>', 'the size in points, instead of --size', number)
    .option('--dpi <n>', 'the dots to the inch for --points (default: 96)', number)
    .option('--instance <name>', 'a named style of a variable font')
    .option('--variations <axes>', 'axis values, such as wght=700,wdth=80', axes)
    .addOption(choice('--hinting <kind>', 'fit the outlines to the pixels', ['full', 'vertical', 'none']))
    .option('--no-antialias', 'make every pixel fully on or off')
    .option('--bold', 'thicken the glyphs')
    .option('--slant', 'lean the glyphs')
    .option('--stroke <pixels>', 'draw only the edge of each glyph', number)
    .optionsGroup('Reading a bitmap font:')
    .addOption(choice('--from <format>', 'the format, if the content is taken for another', BITMAP_FORMATS))
    .option('--encoding <name>', "the character set of the file's codes, such as cp850")
    .option('--characters <text>', 'the order of a tile sheet, or the slots of a tml font past ASCII')
    .option('--tile <WxH>', "the size in pixels of a tile, or of a ROM dump's glyph", tileSize)
    .option('--columns <n>', 'the tiles across a sheet', wholeNumber(1, LIMITS.imageSide))
    .option('--gap <pixels>', 'the room between tiles', wholeNumber(0, LIMITS.glyphSide))
    .option('--margin <pixels>', 'the room around a tile sheet', wholeNumber(0, LIMITS.glyphSide))
    .addOption(choice('--layout <order>', "the order of a sheet's characters", ['rows', 'columns', 'tcod']))
    .option('--key <color>', 'what is transparent in a tile sheet: alpha, magenta, black, white or #rrggbb')
    .option('--color', "keep the glyphs' colours")
    .option('--no-color', 'turn coloured glyphs into masks')
    .option('--sheet <image>', 'the image of a gltext or SadConsole descriptor')
    .option('--tags <a,b>', 'which tags of a glyph folder to take', (text) => text.split(','))
    .option('--tightness <n>', 'narrows the space of an image-only font', number)
    .optionsGroup('Options:');
}

/** Adds the flags of `CharacterFlags`. */
export function withCharacterFlags(command: Command): Command {
  return command
    .option(
      '-c, --charset <sets>',
      'ascii, latin1, cp437, greek, cyrillic or ranges such as U+2500-257F, with commas',
    )
    .option('-t, --text <text>', 'the characters of this text')
    .option(
      '--text-file <file>',
      'the characters of this file; may be repeated',
      (path, earlier: string[] = []) => [...earlier, path],
    );
}

/** The options of `loadFont` that flags ask for. */
export function loadOptions({ from, tile, ...flags }: ReadFlags): LoadFontOptions {
  return { ...flags, ...tile, format: from };
}

/** The characters that flags ask for. */
export async function characterChoice({ charset, text, textFile }: CharacterFlags): Promise<CharacterChoice> {
  const texts = (textFile ?? []).map(async (file) =>
    decodeText((await readSource(file)).bytes, (line) => {
      throw new PixtermError(
        'the text is not UTF-8 or UTF-16, so its characters are uncertain; save it as UTF-8',
        { file, line },
      );
    }),
  );
  return { charset, text: textFile ? [text ?? '', ...(await Promise.all(texts))].join('') : text };
}
