import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from 'pixterm';
import { loadAnsi, loadFiglet } from 'pixterm/art';
import { Layer } from 'pixterm/map';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../../tools/repo/test-support/corpus.ts';
import { gameFolder } from '../../../tools/repo/test-support/game-folder.ts';
import { CP437 } from '../../font/cp437.ts';
import { show } from '../../layer/layer.fixture.ts';
import { decodePng } from '../image/png.ts';
import { dos, sauced, xbin } from './art.fixture.ts';

function ansilove(name: string, bytes: Uint8Array, ...flags: string[]) {
  const { root } = gameFolder({ [name]: bytes });
  execFileSync('ansilove', ['-q', ...flags, '-o', 'out.png', name], { cwd: root });
  return decodePng(readFileSync(join(root, 'out.png')), name);
}

/** Counts the pixels of ansilove's picture that differ in the art, shown on a layer in a font. */
async function differences(expected, art, font = art.font) {
  const layer = new Layer({ columns: art.columns, rows: art.rows, font });
  layer.blit(art);
  const size = { columns: art.columns, rows: Math.ceil(expected.height / 16) };
  const run = await show((cli) => layer.draw(cli, undefined, { zoom: 1 }), size);
  const { rgba } = decodePng(run.png(), 'ours');
  run.stop();
  expect([expected.width, expected.height]).toEqual([art.columns * 8, art.rows * font.metrics.lineHeight]);
  return expected.rgba.filter((level, at) => level !== rgba[at]).length;
}

const random = new Random(1);
const bytesOf = (length: number, most = 255) => Array.from({ length }, () => random.int(0, most));
/** Every character twice, in any colors. */
const everyCell = () => bytesOf(1024).map((byte, at) => (at % 2 ? byte : (at >> 1) & 255));
/** Rows of 32 cells, each as four runs of any kind. */
const anyRuns = (rows: number) =>
  bytesOf(rows * 4, 3).flatMap((kind) => [(kind << 6) | 7, ...bytesOf([16, 9, 9, 2][kind])]);

describe("ansilove's pixels", () => {
  test.each([
    [16, 256, false, true],
    [8, 256, true, true],
    [14, 512, false, false],
    [32, 512, true, true],
  ])(
    'an XBin with a font %i high of %i glyphs; compressed: %s, iCE: %s',
    async (height, glyphs, compressed, ice) => {
      // Every seventh glyph is blank, so some are among the boxes and blocks.
      const font = bytesOf(height * glyphs).map((row, at) => (Math.floor(at / height) % 7 === 3 ? 0 : row));
      const options = { font, height, compressed, ice, palette: ice ? bytesOf(48, 63) : undefined };
      const file = xbin(32, 16, compressed ? anyRuns(16) : everyCell(), options);
      expect(await differences(ansilove('a.xb', file), await loadAnsi(file))).toBe(0);
    },
  );

  /** ansilove's own font, read back from its picture of every character. */
  async function itsFont() {
    const { rgba } = ansilove(
      'a.xb',
      xbin(
        1,
        256,
        Array.from({ length: 512 }, (_, at) => (at % 2 ? 15 : at / 2)),
      ),
    );
    const font = Array.from({ length: 4096 }, (_, row) =>
      [0, 1, 2, 3, 4, 5, 6, 7].reduce((byte, x) => byte * 2 + (rgba[(row * 8 + x) * 4] ? 1 : 0), 0),
    );
    return (await loadAnsi(xbin(1, 1, [0, 0], { font }))).font;
  }

  test('a BIN, and an XBin without a font', async () => {
    const [font, cells] = [await itsFont(), Buffer.from(everyCell())];
    const [bin, xb] = [sauced(cells, { type: [5, 16], ice: true }), xbin(32, 16, cells)];
    expect(await differences(ansilove('a.bin', bin, '-i', '-c', '32'), await loadAnsi(bin), font)).toBe(0);
    expect(await differences(ansilove('a.xb', xb), await loadAnsi(xb), font)).toBe(0);
  });

  test('lone returns', async () => {
    const file = dos('AB\r\x0eCD\r^41mE\r\r\nF\n\rG');
    expect(await differences(ansilove('a.ans', file), await loadAnsi(file), await itsFont())).toBe(0);
  });
});

describe.each(readdirSync(corpusPath('art/ans')).filter((name) => name.endsWith('.ans')))('%s', (name) => {
  const path = corpusPath('art/ans', name);

  test('is never given a wrong width as a BIN without SAUCE', async () => {
    const art = await loadAnsi(path, { colors: 'theme' });
    const cells = Array.from({ length: art.columns * art.rows }, (_, at) => {
      const { char, fg, bg } = art.cell(at % art.columns, Math.floor(at / art.columns));
      return [CP437.indexOf(char), ((bg ?? 0) << 4) | (fg ?? 7)];
    });
    const loading = loadAnsi(Buffer.from(cells.flat()));
    // This one is prose, whose rows do not join up.
    if (name === 'wide-160.ans') await expect(loading).rejects.toThrow('Give { columns }');
    else expect((await loading).lines()).toEqual(art.lines());
  });

  test('is read as CP437 in 80 columns without its SAUCE record', async () => {
    const bytes = readFileSync(path);
    const bare = await loadAnsi(bytes.subarray(0, bytes.lastIndexOf('SAUCE00')));
    expect(bare.lines()).toEqual((await loadAnsi(path, { columns: 80, encoding: 'cp437' })).lines());
  });
});

describe("figlet's banners", () => {
  const FOLDER = '/usr/share/figlet';
  const ascii = String.fromCharCode(...Array.from({ length: 94 }, (_, at) => 33 + at));
  const mixed = Array.from({ length: 10 }, () =>
    bytesOf(40, 93)
      .map((at) => ascii[at])
      .join(''),
  );
  const text = ['Hello, World!', ascii, ...mixed].join('\n');
  // On npm's PATH, the package's own command comes first.
  const figlet = (path: string, input: string, width: number) =>
    execFileSync('/usr/bin/figlet', ['-l', '-f', path, '-w', `${width}`], { input, encoding: 'utf8' })
      .split('\n')
      .slice(0, -1)
      .map((line) => line.trimEnd());

  test.each(readdirSync(FOLDER).filter((name) => name.endsWith('.flf')))('%s', async (name) => {
    const path = join(FOLDER, name);
    const font = await loadFiglet(path);
    expect(font.banner(text, { align: 'left' }).lines()).toEqual(figlet(path, text, 5000));
    const title = 'The Dungeon of Doom awaits you';
    // figlet leaves the last column of its width empty.
    expect(font.banner(title, { align: 'left', columns: 79 }).lines()).toEqual(figlet(path, title, 80));
  });
});
