import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { corpusPath } from '../../tools/repo/test-support/corpus.ts';
import { makeFolder, removeFolder, writeFiles } from '../../tools/repo/test-support/folders.ts';
import { loadFont } from '../formats/font/load-font.ts';
import { glyphOf, inkOf } from '../formats/font/samples.fixture.ts';
import { writeFont } from '../formats/font/write/write-font.ts';
import { drawCharacter } from '../raster/typeface.ts';
import { BDFFont } from './bdf-font.ts';
import { withFallback } from './combine.ts';
import type { Font, Glyph } from './font.ts';

const SCRIPT = fileURLToPath(new URL('freetype-bdf.py', import.meta.url));
const folder = makeFolder();
afterAll(() => removeFolder(folder));

/** One of Debian's X11 fonts as a BDF file. */
function x11(name: string): string {
  const path = join(folder, `${name.replace('/', '-')}.bdf`);
  execFileSync('pcf2bdf', ['-o', path, `/usr/share/fonts/X11/${name}.pcf.gz`]);
  return path;
}

function expectFreeType(path: string, font: Font): void {
  const [expected] = JSON.parse(
    execFileSync('/usr/bin/python3', [SCRIPT, path], { maxBuffer: 2 ** 28 }).toString(),
  );
  const lines = font.codePoints().map((code) => {
    const { advance, width, left, top, alpha } = font.glyph(code) as Glyph;
    const place =
      alpha.length > 0 ? `${width} ${left} ${top} ${alpha.map((value) => value / 255).join('')}` : '';
    return [code, `${advance} ${place}`];
  });
  expect(Object.fromEntries(lines)).toEqual(expected);
}

const asStored = (path: string) => loadFont(path, { encoding: 'unicode' });

test.each(readdirSync(corpusPath('fonts/bdf')))("every glyph of %s equals FreeType's", async (name) => {
  const path = corpusPath('fonts/bdf', name);
  expectFreeType(path, await asStored(path));
});

test.each(['misc/6x13O', 'misc/k14', 'misc/cursor', 'misc/cu12', '75dpi/timBI24'])(
  "every glyph of X11's %s equals FreeType's",
  async (name) => {
    const path = x11(name);
    expectFreeType(path, await asStored(path));
  },
);

test('FreeType reads a BDF file that was written here as the font that it was made from', async () => {
  const font = await loadFont(corpusPath('fonts/bdf/helvR12.bdf'));
  writeFiles(folder, writeFont(font, 'bdf', { name: 'written' }));
  expectFreeType(join(folder, 'written.bdf'), font);
});

test.each(['KOI8-R', ...[1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 14, 15, 16].map((part) => `ISO8859-${part}`)])(
  "X11's 6x13 in %s has the glyphs of its Unicode edition",
  async (charset) => {
    const [font, unicode] = [await loadFont(x11(`misc/6x13-${charset}`)), await loadFont(x11('misc/6x13'))];
    const codes = font.codePoints().filter((code) => code >= 0x20);
    expect(codes.length).toBeGreaterThan(150);
    expect(codes.filter((code) => `${font.glyph(code)?.alpha}` !== `${unicode.glyph(code)?.alpha}`)).toEqual(
      [],
    );
  },
);

test('Terminus, then Unifont, gives CJK in two cells with no pixel lost', async () => {
  const [terminus, unifont] = [await BDFFont.getFont(16), await loadFont(x11('misc/unifont'))];
  const normal = withFallback(terminus, unifont);
  expect(unifont.codePoints().length).toBeGreaterThan(57_000);
  expect(inkOf(glyphOf(normal, 'A') as Glyph)).toBe(inkOf(glyphOf(terminus, 'A') as Glyph));
  expect(drawCharacter({ normal }, '漢', 2, 0).alpha).toEqual(glyphOf(unifont, '漢')?.alpha);
});
