import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, parse, relative, sep } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { withFallback } from '../../../framework/font/combine.ts';
import { chosenCodePoints } from '../../../framework/formats/font/character-sets.ts';
import { GLYPH_PATH } from '../../../framework/formats/font/folder-layout.ts';
import { loadFont } from '../../../framework/formats/font/load-font.ts';
import {
  convertOutlineFont,
  type OutlineFileFormat,
} from '../../../framework/formats/font/outline/convert.ts';
import { mergeFonts } from '../../../framework/formats/font/outline/merge.ts';
import { subsetFont } from '../../../framework/formats/font/outline/subset.ts';
import { createAtlas } from '../../../framework/formats/font/write/atlas.ts';
import { saveAtlas } from '../../../framework/formats/font/write/bmfont.ts';
import { WRITERS, type WritableFormat, writeFont } from '../../../framework/formats/font/write/write-font.ts';
import { PixtermError } from '../../../framework/platform/errors.ts';
import { formatBytes, print, printError, refuseOverwrite, wholeNumber, writeOutput } from '../output.ts';
import {
  type CharacterFlags,
  characterChoice,
  loadOptions,
  type ReadFlags,
  withCharacterFlags,
  withReadFlags,
} from './options.ts';
import { Progress } from './progress.ts';

type Target = WritableFormat | OutlineFileFormat;
type Outputs = [path: string, bytes: Uint8Array][];

interface Flags extends ReadFlags, CharacterFlags {
  output?: string;
  to?: Target;
  force?: boolean;
  padding?: number;
  pageSize?: number;
  glyphs?: number[];
}

const OUTLINE_TARGETS = ['ttf', 'otf', 'woff2'];
const BY_EXTENSION: Record<string, Target> = {
  '.bdf': 'bdf',
  '.fnt': 'bmfont',
  '.xml': 'bmfont-xml',
  '.txtf': 'txtf',
  '.font': 'tml',
  '.json': 'gltext',
  '.png': 'tiles',
  '.ttf': 'ttf',
  '.otf': 'otf',
  '.woff2': 'woff2',
};
const ONE_BIT: Target[] = ['bdf', 'txtf', 'folder'];
const PIXEL_FLAGS = ['size', 'scale', 'points', 'dpi', 'hinting', 'bold', 'slant', 'stroke'] as const;
const FACE_FLAGS = ['index', 'instance', 'variations'] as const;
/** Outline files above this size take long enough to say that work has begun. */
const LARGE_FILE = 1_000_000;

const isOutline = (target: Target): target is OutlineFileFormat => OUTLINE_TARGETS.includes(target);

function glyphIds(text: string, earlier: number[] = []): number[] {
  const ids = new Set(earlier);
  for (const part of text.split(',')) {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
    if (!(Number(first) <= Number(last) && Number(last) <= 0xffff))
      throw new InvalidArgumentError('It must be ids from 0 to 65535 or rising ranges, such as 3,40-65.');
    for (let id = Number(first); id <= Number(last); id++) ids.add(id);
  }
  return [...ids];
}

function targetOf(output: string, { to }: Flags): Target {
  const target = to ?? (/[\\/]$/.test(output) ? 'folder' : BY_EXTENSION[extname(output).toLowerCase()]);
  if (target) return target;
  const endings = Object.keys(BY_EXTENSION).join(', ');
  throw new PixtermError(
    `the name does not tell the format. End it in ${endings} or a slash, or give --to.`,
    { file: output },
  );
}

/** An earlier font's glyphs, of the same size and tag, which would be read as part of the new one. */
function staleGlyphs(outputs: Outputs): string[] {
  const isGlyph = (path: string): boolean => GLYPH_PATH.test(path.replaceAll(sep, '/'));
  const written = new Set(outputs.map(([path]) => path).filter(isGlyph));
  return [...new Set([...written].map((path) => dirname(path)))]
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => isGlyph(path) && !written.has(path));
}

async function save(
  flags: Flags,
  make: (progress: Progress) => Promise<Outputs>,
  isFolder = false,
): Promise<void> {
  const progress = new Progress();
  let outputs: Outputs;
  try {
    outputs = await make(progress);
    const stale = isFolder ? staleGlyphs(outputs) : [];
    for (const path of [...outputs.map(([path]) => path), ...stale]) refuseOverwrite(path, flags.force);
    for (const [index, [path, bytes]] of outputs.entries()) {
      writeOutput(path, bytes, flags.force);
      progress.report('Saving', index + 1, outputs.length);
    }
    for (const path of stale) rmSync(path);
  } finally {
    progress.clear();
  }
  if (outputs.length > 20) print(`Wrote ${outputs.length} files in ${dirname(outputs[0][0])}`);
  else for (const [path, bytes] of outputs) print(`Wrote ${path} (${formatBytes(bytes.length)})`);
}

/** Even `--force` does not let a file that comes with the output, such as its image, replace the font that is read. */
function sparing(inputs: string[], output: string, outputs: Outputs): Outputs {
  const same = (a: string, b: string): boolean => relative(a, b) === '';
  const file = inputs.find((input) => !same(input, output) && outputs.some(([path]) => same(path, input)));
  if (file === undefined) return outputs;
  throw new PixtermError(
    `a part of ${output} would replace this font. Give the output another name or folder.`,
    { file },
  );
}

async function jobOptions(flags: Flags, progress: Progress) {
  const { padding, pageSize } = flags;
  return {
    ...(await characterChoice(flags)),
    padding,
    pageSize,
    onProgress: progress.report,
    onWarning: progress.warn,
  };
}

async function toBitmap(
  inputs: string[],
  output: string,
  target: WritableFormat,
  flags: Flags,
  progress: Progress,
): Promise<Outputs> {
  // Drawing an outline for one bit a pixel is far cleaner than cutting its greys in half afterwards.
  const oneBit = ONE_BIT.includes(target) && { antialias: false };
  const [first, ...others] = await Promise.all(
    inputs.map((input) => loadFont(input, { ...loadOptions(flags), ...oneBit })),
  );
  const font = others.length > 0 ? withFallback(first, ...others) : first;
  for (const [index, other] of others.entries()) {
    const replaced = other
      .codePoints()
      .filter((code) => [first, ...others.slice(0, index)].some((earlier) => earlier.glyph(code)));
    if (replaced.length > 0)
      progress.warn(
        `${inputs[index + 1]}: ${replaced.length} of its glyphs are left out, as an earlier font has them.`,
      );
  }
  const files = Object.entries(
    writeFont(font, target, { ...(await jobOptions(flags, progress)), name: parse(output).name }),
  );
  if (target === 'folder')
    return files.map(([path, bytes]) => [join(output, path.slice(path.indexOf('/'))), bytes]);
  if (files.slice(1).some(([path]) => path === basename(output)))
    throw new PixtermError('the image takes this name, so give the descriptor another', { file: output });
  const outputs: Outputs = files.map(([path, bytes], index) => [
    index === 0 ? output : join(dirname(output), path),
    bytes,
  ]);
  return sparing(inputs, output, outputs);
}

async function toOutline(
  inputs: string[],
  format: OutlineFileFormat,
  flags: Flags,
  progress: Progress,
): Promise<Uint8Array> {
  const { index, instance, variations } = flags;
  const choice = await characterChoice(flags);
  const codePoints = chosenCodePoints(choice);
  const kept = { codePoints, text: choice.text, glyphIds: flags.glyphs, format, onWarning: progress.warn };
  const unused = [...PIXEL_FLAGS, ...(inputs.length > 1 ? FACE_FLAGS : [])].find(
    (name) => flags[name] !== undefined,
  );
  if (unused || flags.antialias === false) {
    const job = FACE_FLAGS.some((name) => name === unused)
      ? 'outline fonts are merged; convert each font first'
      : 'outlines are written; it is for bitmap formats';
    throw new PixtermError(`--${unused ?? 'no-antialias'} does nothing when ${job}.`);
  }
  const bytes = inputs.reduce(
    (sum, input) => sum + (statSync(input, { throwIfNoEntry: false })?.size ?? 0),
    0,
  );
  if (bytes > LARGE_FILE) printError(`Working through ${formatBytes(bytes)} of outlines…`);
  if (inputs.length === 1) {
    const face = { index, instance, variations };
    return codePoints || flags.glyphs
      ? subsetFont(inputs[0], { ...face, ...kept })
      : convertOutlineFont(inputs[0], format, face);
  }
  const merged = await mergeFonts(inputs, { format: codePoints ? 'ttf' : format });
  merged.warnings.forEach(progress.warn);
  return codePoints ? subsetFont(merged.bytes, kept) : merged.bytes;
}

function convert(inputs: string[], output: string, flags: Flags): Promise<void> {
  const target = targetOf(output, flags);
  if (flags.glyphs && !isOutline(target))
    throw new PixtermError(
      '--glyphs needs a .ttf, .otf or .woff2 output; other formats hold only characters.',
    );
  if (target !== 'folder') refuseOverwrite(output, flags.force);
  return save(
    flags,
    async (progress) =>
      isOutline(target)
        ? [[output, await toOutline(inputs, target, flags, progress)]]
        : toBitmap(inputs, output, target, flags, progress),
    target === 'folder',
  );
}

function atlas(input: string, output: string, flags: Flags): Promise<void> {
  return save(flags, async (progress) => {
    const packed = createAtlas(await loadFont(input, loadOptions(flags)), await jobOptions(flags, progress));
    const files = saveAtlas(packed, basename(output).replace(/\.(png|json)$/i, ''));
    return sparing(
      [input],
      output,
      Object.entries(files).map(([path, bytes]) => [join(dirname(output), path), bytes]),
    );
  });
}

function writing(font: Command, name: string, description: string): Command {
  const command = font
    .command(name)
    .description(description)
    .option('-o, --output <file>', 'the output, instead of the last argument');
  if (name !== 'atlas') {
    command.addOption(
      new Option('--to <format>', "the format, if the output's name does not tell").choices([
        ...Object.keys(WRITERS),
        ...OUTLINE_TARGETS,
      ]),
    );
  }
  withCharacterFlags(command)
    .option('--padding <pixels>', 'the room around each glyph on a page (default: 1)', wholeNumber(0, 64))
    .option('--page-size <pixels>', 'the longest side of a page (default: 2048)', wholeNumber(8, 4096))
    .option('-f, --force', 'overwrite files that exist');
  return withReadFlags(command);
}

/** Adds the commands that write fonts: convert, atlas, subset and merge. */
export function defineWriters(font: Command): void {
  const withOutput = (
    command: Command,
    help: string,
    run: (input: string, output: string, flags: Flags) => Promise<void>,
  ): void => {
    command.argument('<font>', 'a font in any format').argument('[output]', help);
    command.action((input: string, output: string | undefined, flags: Flags) =>
      run(input, output ?? flags.output ?? command.error('error: name the output after the font'), flags),
    );
  };
  const endings =
    'the file to write: .bdf, .fnt (BMFont), .txtf, .font (tml), .json (gltext), .png (tile sheet), a folder/, .ttf, .otf or .woff2';
  withOutput(writing(font, 'convert', 'Write a font in another format'), endings, (input, output, flags) =>
    convert([input], output, flags),
  );
  withOutput(
    writing(font, 'atlas', 'Pack glyphs into a PNG, with their metrics in a JSON file'),
    'the PNG to write',
    atlas,
  );
  const subset = writing(font, 'subset', 'Keep only some characters of a font');
  subset.option('--glyphs <ids>', 'the glyphs of an outline font with these ids, such as 3,40-65', glyphIds);
  withOutput(subset, endings, (input, output, flags) => {
    if ((flags.charset ?? flags.text ?? flags.textFile ?? flags.glyphs) === undefined)
      subset.error('error: choose the characters with --charset, --text, --text-file or --glyphs');
    return convert([input], output, flags);
  });
  const merge = writing(font, 'merge', 'Join fonts into one; the first that has a character gives it');
  merge
    .argument('<fonts...>', 'two or more fonts, and then the output unless -o names it')
    .action((paths: string[], flags: Flags) => {
      const inputs = flags.output === undefined ? paths.slice(0, -1) : paths;
      if (inputs.length < 2) merge.error('error: name two or more fonts, and the output');
      return convert(inputs, flags.output ?? paths[paths.length - 1], flags);
    });
}
