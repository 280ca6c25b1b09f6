import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32, gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeFolder, removeFolder } from '../../../../tools/repo/test-support/folders.ts';
import type { Font, Glyph } from '../../../font/font.ts';
import { fontInfo } from '../info.ts';
import { loadFont } from '../load-font.ts';
import { A, drawn, glyphOf, inkOf } from '../samples.fixture.ts';
import { fnt, neFon, peFon } from './retro.fixture.ts';

const SCRIPT = fileURLToPath(new URL('freetype-digest.py', import.meta.url));
const [X11, CONSOLE, WINE] = ['/usr/share/fonts/X11', '/usr/share/consolefonts', '/usr/share/wine/fonts'];

const run = (command: string, args: string[], input?: Uint8Array): Buffer =>
  execFileSync(command, args, { input, maxBuffer: 2 ** 28, stdio: 'pipe' });
const filesOf = (debianPackage: string, ending: string): string[] =>
  `${run('dpkg', ['-L', debianPackage])}`.split('\n').filter((path) => path.endsWith(ending));
const freeType = (paths: string[]) => JSON.parse(`${run('/usr/bin/python3', [SCRIPT, ...paths])}`);
const unzipped = (path: string): Buffer => gunzipSync(readFileSync(path));

/** A glyph's rows in whole bytes. */
function bitsOf({ width, height, alpha }: Glyph): Buffer {
  const size = Math.ceil(width / 8);
  const rows = Buffer.alloc(size * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (alpha[y * width + x]) rows[y * size + (x >> 3)] |= 0x80 >> (x & 7);
  }
  return rows;
}

function digestOf(font: Font) {
  let checksum = 0;
  for (const code of font.codePoints()) {
    const glyph = font.glyph(code) as Glyph;
    const place = glyph.alpha.length > 0 ? ` ${glyph.width} ${glyph.left} ${glyph.top}` : '';
    checksum = crc32(
      Buffer.concat([Buffer.from(`${code} ${glyph.advance}${place}`), bitsOf(glyph)]),
      checksum,
    );
  }
  return { count: font.codePoints().length, checksum };
}

/** The stated ascent and descent, or as far as ASCII's ink goes if that is further. */
function lineFor(font: Font, stated: { ascent: number; descent: number }) {
  const ascii = Array.from({ length: 94 }, (_, at) => font.glyph(0x21 + at) ?? []).flat();
  const rows = ascii.flatMap((glyph) => [...inkOf(glyph).matchAll(/,(-?\d+)/g)].map(([, y]) => Number(y)));
  return {
    ascent: Math.max(stated.ascent, ...rows.map((y) => -y)),
    descent: Math.max(stated.descent, ...rows.map((y) => y + 1)),
  };
}

async function expectFreeType(paths: string[]): Promise<void> {
  const files = freeType(paths);
  for (const path of paths) {
    for (const [index, { count, checksum, ...stated }] of files[path].entries()) {
      const font = await loadFont(path, { index, encoding: 'unicode' });
      expect.soft(digestOf(font), path).toEqual({ count, checksum });
      expect.soft(font.metrics, path).toMatchObject(lineFor(font, stated));
    }
  }
}

/** The characters that two fonts both have and draw differently. */
const differing = (a: Font, b: Font, codes = a.codePoints()): string[] =>
  codes
    .filter((code) => inkOf(a.glyph(code) as Glyph) !== (b.glyph(code) && inkOf(b.glyph(code) as Glyph)))
    .map((code) => String.fromCodePoint(code));

describe('PCF', () => {
  test("every glyph of xfonts-base equals FreeType's", { timeout: 300_000 }, async () => {
    const paths = filesOf('xfonts-base', '.pcf.gz');
    expect(paths.length).toBeGreaterThan(400);
    await expectFreeType(paths);
  });

  test.each(['misc/10x20-ISO8859-1', '75dpi/timBI24-ISO8859-1'])(
    '%s is the same font in every order, padding and unit that bdftopcf writes',
    async (name) => {
      const source = run('pcf2bdf', [`${X11}/${name}.pcf.gz`]);
      const expected = digestOf(await loadFont(source));
      for (const layout of ['-p1 -u1', '-p2 -u1', '-p2 -u2', '-p4 -u1', '-p4 -u2', '-p4 -u4']) {
        for (const order of ['-m -M', '-m -L', '-l -M', '-l -L']) {
          const flags = `${layout} ${order}`;
          expect(digestOf(await loadFont(run('bdftopcf', flags.split(' '), source))), flags).toEqual(
            expected,
          );
        }
      }
    },
  );

  test.each(['misc/6x13-KOI8-R', 'misc/6x13-ISO8859-1', 'misc/k14', 'misc/hanglg16', '75dpi/symb12'])(
    '%s has the characters and the facts of its BDF',
    async (name) => {
      const path = `${X11}/${name}.pcf.gz`;
      const [pcf, bdf] = [await fontInfo(path), await fontInfo(run('pcf2bdf', [path]))];
      expect(digestOf(pcf.font as Font)).toEqual(digestOf(bdf.font as Font));
      expect(pcf).toMatchObject({ name: bdf.name, bounds: bdf.bounds, font: { metrics: bdf.font?.metrics } });
      expect(bdf.properties).toMatchObject({
        FONT: pcf.properties?.FONT,
        COPYRIGHT: pcf.properties?.COPYRIGHT,
      });
    },
  );
});

describe('FON', () => {
  test('FreeType agrees on the FNT, NE and PE files that the unit tests build', async () => {
    const fonts = [2, 3].map((version) => fnt([A, '#........## .#.......#. ..#########'], { version }));
    const files = { '2.fnt': fonts[0], '3.fnt': fonts[1], 'ne.fon': neFon(fonts), 'pe.fon': peFon(fonts) };
    const folder = makeFolder(files);
    onTestFinished(() => removeFolder(folder));
    await expectFreeType(Object.keys(files).map((name) => join(folder, name)));
  });

  test("every glyph of fonts-wine equals FreeType's", async () => {
    const paths = filesOf('fonts-wine', '.fon');
    expect(paths.length).toBeGreaterThan(40);
    await expectFreeType(paths);
  });

  test.each([
    ['coure', '€é'],
    ['couree', 'Łő'],
    ['courer', 'Жя'],
    ['coureg', 'Ωλ'],
    ['couret', 'Ğş'],
    ['coue1255', 'אש'],
    ['coue1257', 'Ģų'],
  ])('%s has the glyphs of its code page where iconv puts them', async (name, letters) => {
    const page =
      { coure: 1252, couree: 1250, courer: 1251, coureg: 1253, couret: 1254 }[name] ?? name.slice(-4);
    const path = `${WINE}/${name}.fon`;
    const [font, stored] = [await loadFont(path), await loadFont(path, { encoding: 'unicode' })];
    const codes = run('iconv', ['-f', 'utf-8', '-t', `cp${page}`], Buffer.from(letters));
    expect([...letters].map((letter) => glyphOf(font, letter))).toEqual(
      [...codes].map((code) => stored.glyph(code)),
    );
  });
});

describe('PSF', () => {
  const names = readdirSync(CONSOLE).filter((name) => name.endsWith('.psf.gz'));

  test('every font of console-setup-linux has the table that psfxtable lists', {
    timeout: 300_000,
  }, async () => {
    expect(names.length).toBeGreaterThan(450);
    for (const name of names) {
      const bytes = unzipped(join(CONSOLE, name));
      const [start, size] = bytes[0] === 0x36 ? [4, bytes[3]] : [32, bytes.readUint32LE(20)];
      const expected = new Map([[0x20, '00'.repeat(size)]]);
      for (const [, slot, codes] of `${run('psfxtable', ['-i', '-', '-ot', '-'], bytes)}`.matchAll(
        /^(0x\w+)(.*)/gm,
      )) {
        const at = start + Number(slot) * size;
        for (const [, code] of codes.matchAll(/U\+(\w+)/g))
          expected.set(Number.parseInt(code, 16), bytes.toString('hex', at, at + size));
      }
      const font = await loadFont(join(CONSOLE, name));
      const found = font
        .codePoints()
        .map((code) => `${code} ${bitsOf(font.glyph(code) as Glyph).toString('hex')}`);
      expect.soft(found.join(), name).toBe(
        [...expected]
          .sort(([a], [b]) => a - b)
          .map((pair) => pair.join(' '))
          .join(),
      );
    }
  });

  test.each([
    ['12x6', '12n'],
    ['16', '16n'],
    ['20x10', '20n'],
    ['Bold24x12', '24b'],
  ])('Terminus%s has the letters and the baseline of its BDF', async (size, face) => {
    const font = await loadFont(`${CONSOLE}/Uni2-Terminus${size}.psf.gz`);
    const bdf = await loadFont(new URL(`../../../../fonts/ter-u${face}.bdf`, import.meta.url));
    expect(
      differing(
        font,
        bdf,
        [...'AQgjz09&éŁЖ'].map((char) => char.charCodeAt(0)),
      ),
    ).toEqual([]);
    expect([font.cellWidth, font.metrics]).toEqual([bdf.cellWidth, bdf.metrics]);
  });
});

describe('ROM dumps', () => {
  /** The glyphs of a console font in the order of a code page, as iconv has it. */
  async function dumpOf(name: string, page: string): Promise<[Font, Buffer]> {
    const font = await loadFont(`${CONSOLE}/${name}.psf.gz`);
    const spaced = Buffer.from(Array.from({ length: 224 }, (_, at) => [32 + at, 10]).flat());
    const chars = [
      ...Array(32).fill(''),
      ...`${run('iconv', ['-c', '-f', page, '-t', 'utf-8'], spaced)}`.split('\n', 224),
    ];
    return [
      font,
      Buffer.concat(chars.map((char) => bitsOf(glyphOf(font, char || ' ') ?? (font.glyph(32) as Glyph)))),
    ];
  }

  test.each([
    ['Uni2-VGA8', 'cp437', 'é╔░'],
    ['Uni2-VGA14', 'cp437', 'é╔░'],
    ['Uni2-VGA16', 'cp850', 'ÁÓø'],
    ['Uni2-VGA16', 'cp852', 'Łőž'],
    ['Uni2-VGA16', 'cp866', 'Жяю'],
    ['Uni2-Fixed13', 'koi8-r', 'Жяю'],
    ['Uni2-Fixed18', 'cp1251', 'Жяю'],
    ['Uni2-Terminus16', 'iso8859-2', 'Łőž'],
    ['Uni2-Terminus24x12', 'cp437', 'é╔░'],
    ['Uni2-VGA32x16', 'cp437', 'é╔░'],
  ])('%s in %s is found with no name and no header', async (name, page, letters) => {
    const [source, bytes] = await dumpOf(name, page);
    const font = await loadFont(bytes);
    expect([font.cellWidth, font.metrics]).toEqual([source.cellWidth, source.metrics]);
    for (const char of `Ag${letters}`) expect(drawn(font, char), char).toBe(drawn(source, char));
  });

  test('no piece of a program or of another font passes for one', async () => {
    const sources = [
      readFileSync('/usr/bin/pcf2bdf'),
      readFileSync(`${WINE}/sserife.fon`),
      unzipped(`${X11}/misc/6x13.pcf.gz`),
    ];
    for (const bytes of sources) {
      for (let start = 1024; start + 4096 < Math.min(bytes.length, 100_000); start += 1024) {
        for (const length of [768, 2048, 3584, 4096])
          await expect(loadFont({ 'a.bin': bytes.subarray(start, start + length) })).rejects.toThrow('a.bin');
      }
    }
  });

  test.each([8, 16])("SeaBIOS's video BIOS has the VGA font that is %i pixels high", async (size) => {
    const font = await loadFont('/usr/share/seabios/vgabios-stdvga.bin', { size });
    const vga = await loadFont(`${CONSOLE}/Uni2-VGA${size}.psf.gz`);
    for (const char of 'BEF█') expect(drawn(font, char), char).toBe(drawn(vga, char));
  });
});

describe('Unifont', () => {
  test.each(['unifont', 'unifont_jp'])('%s.hex has every glyph of its lines', async (name) => {
    const path = `/usr/share/unifont/${name}.hex`;
    const font = await loadFont(path);
    const lines = font.codePoints().map((code) => {
      const digits = code.toString(16).padStart(4, '0');
      return `${digits}:${bitsOf(font.glyph(code) as Glyph).toString('hex')}`.toUpperCase();
    });
    const stored = new Set(readFileSync(path, 'utf8').trim().split('\n'));
    expect([lines.length, lines.filter((line) => !stored.has(line))]).toEqual([stored.size, []]);
  });

  test("unifont.hex is what FreeType reads in Unifont's PCF", async () => {
    const path = `${X11}/misc/unifont.pcf.gz`;
    const [{ name, ascent, descent, ...digest }] = freeType([path])[path];
    const font = await loadFont('/usr/share/unifont/unifont.hex');
    expect(digestOf(font)).toEqual(digest);
    expect(font).toMatchObject({ cellWidth: 8, metrics: { ascent, descent } });
  });
});
