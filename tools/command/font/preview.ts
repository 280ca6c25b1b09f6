import type { Command } from 'commander';
import { loadFont } from '../../../framework/formats/font/load-font.ts';
import { PREVIEW_BACKGROUND, previewFont } from '../../../framework/formats/font/preview.ts';
import { LIMITS } from '../../../framework/platform/limits.ts';
import { encodePng } from '../../../framework/raster/encode-png.ts';
import type { RgbaImage } from '../../../framework/raster/rgba-image.ts';
import { print, wholeNumber, writeOutput } from '../output.ts';
import { loadOptions, type ReadFlags, withReadFlags } from './options.ts';

interface Flags extends ReadFlags {
  text?: string;
  glyphs?: number;
  width?: number;
  output?: string;
  force?: boolean;
}

/** A picture as half blocks, two pixels to a cell: in its colours, or as plain ink where a terminal has none. */
function asBlocks({ width, height, rgba }: RgbaImage, inColor: boolean): string {
  const colorAt = (x: number, y: number): number[] =>
    y < height ? [...rgba.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)] : PREVIEW_BACKGROUND;
  const isInk = (color: number[]): boolean =>
    color.some(
      (value, channel) => value - PREVIEW_BACKGROUND[channel] > 96 || value < PREVIEW_BACKGROUND[channel] / 2,
    );
  let text = '';
  for (let y = 0; y < height; y += 2) {
    const cells = Array.from({ length: width }, (_, x) => {
      const [upper, lower] = [colorAt(x, y), colorAt(x, y + 1)];
      return inColor
        ? `\x1b[38;2;${upper.join(';')};48;2;${lower.join(';')}m▀`
        : ' ▀▄█'[Number(isInk(upper)) + 2 * Number(isInk(lower))];
    });
    text += `${cells.join('').trimEnd()}${inColor ? '\x1b[0m' : ''}\n`;
  }
  return text;
}

/** Adds `pixterm font preview`. */
export function definePreview(font: Command): void {
  const command = font
    .command('preview')
    .description('Show a font in the terminal, or draw it to a PNG')
    .argument('<font>', 'a font in any format')
    .argument('[png]', 'the picture to write, instead of showing it')
    .option('-o, --output <png>', 'the same, as an option')
    .option('-t, --text <text>', 'what to write, instead of a sample')
    .option(
      '--glyphs <n>',
      'how many glyphs follow the sample (default: 256 in a PNG)',
      wholeNumber(0, LIMITS.fontGlyphs),
    )
    .option('--width <pixels>', 'where lines wrap', wholeNumber(1, LIMITS.imageSide))
    .option('-f, --force', 'overwrite a file that exists');
  withReadFlags(command).action(async (path: string, png: string | undefined, flags: Flags) => {
    const loaded = await loadFont(path, loadOptions(flags));
    const output = png ?? flags.output;
    if (output !== undefined) {
      writeOutput(output, encodePng(previewFont(loaded, flags)), flags.force);
      return print(`Wrote ${output}`);
    }
    const { stdout } = process;
    const image = previewFont(loaded, { glyphs: 0, width: stdout.columns || 120, ...flags });
    stdout.write(asBlocks(image, stdout.isTTY && stdout.hasColors(2 ** 24)));
  });
}
