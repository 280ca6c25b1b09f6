import type { Font, Glyph } from '../../font/font.ts';
import { encodePng } from '../../raster/encode-png.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { fnt, neFon, pcf, peFon, psf1, psf2, rom } from './bitmap/retro.fixture.ts';

/** The files of one font by their paths. */
export type Sample = Record<string, Uint8Array>;

/** The pixel that each character of a drawn picture stands for. */
const PIXELS: Record<string, number[]> = {
  '.': [0, 0, 0, 0],
  '#': [255, 255, 255, 255],
  '+': [128, 128, 128, 255],
  '~': [255, 255, 255, 128],
  k: [0, 0, 0, 255],
  m: [255, 0, 255, 255],
  r: [255, 0, 0, 255],
  g: [0, 255, 0, 255],
  b: [0, 0, 255, 255],
  y: [255, 255, 0, 255],
  t: [0, 128, 128, 255],
  u: [3, 124, 131, 255],
  M: [248, 0, 248, 255],
};

export const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** An image drawn as rows of the characters of `PIXELS`, parted by spaces. */
export function image(picture: string): RgbaImage {
  const rows = picture.trim().split(/\s+/);
  const rgba = Uint8Array.from([...rows.join('')].flatMap((char) => PIXELS[char]));
  return { width: rows[0].length, height: rows.length, rgba };
}

export const png = (picture: string): Uint8Array => encodePng(image(picture));

/** A glyph's rows, parted by spaces: `#` is full, `.` is blank and `+` anything between. */
export function drawing(glyph: Glyph | undefined): string | undefined {
  if (!glyph) return undefined;
  const symbols = Array.from(glyph.alpha, (value) => (value === 0 ? '.' : value === 255 ? '#' : '+'));
  return symbols.map((symbol, at) => (at > 0 && at % glyph.width === 0 ? ` ${symbol}` : symbol)).join('');
}

export const glyphOf = (font: Font, char: string): Glyph | undefined =>
  font.glyph(char.codePointAt(0) as number);
export const drawn = (font: Font, char: string): string | undefined => drawing(glyphOf(font, char));

/** Each inked pixel with its place from the pen and the baseline, so that blank margins make no difference. */
export function inkOf({ alpha, width, left, top }: Glyph): string {
  return Array.from(alpha, (value, at) =>
    value > 0 ? `${left + (at % width)},${Math.floor(at / width) - top}=${value} ` : '',
  ).join('');
}

/** One glyph of a BDF file. */
export const bdfGlyph = (code: number | string, box = '3 3 0 0', rows = '40 E0 A0', advance = 4): string =>
  `STARTCHAR c${code}\nENCODING ${code}\nDWIDTH ${advance} 0\nBBX ${box}\nBITMAP\n${rows.replace(/\S+ ?/g, (row) => `${row.trim()}\n`)}ENDCHAR\n`;

/** A BDF file whose cell is 4 by 4, with one row below the baseline. */
export const bdf = (glyphs = bdfGlyph(65), properties = ''): string => `STARTFONT 2.1
FONT tiny
SIZE 4 72 72
FONTBOUNDINGBOX 4 4 0 -1
STARTPROPERTIES 2
FONT_ASCENT 3
FONT_DESCENT 1
${properties && `${properties}\n`}ENDPROPERTIES
CHARS 1
${glyphs}ENDFONT
`;

/** What `A` looks like in every sample. */
export const A = '.#. ### #.#';

export const BMFONT_TEXT = `info face="Tiny Café" size=4 unicode=1
common lineHeight=4 base=3 scaleW=6 scaleH=3 pages=1
page id=0 file="page.png"
chars count=2
char id=65 x=0 y=0 width=3 height=3 xoffset=0 yoffset=0 xadvance=4 page=0 chnl=15
char id=86 x=3 y=0 width=3 height=3 xoffset=-1 yoffset=1 xadvance=3 page=0 chnl=15
kerning first=65 second=86 amount=-1
`;

const BMFONT_XML = `<?xml version="1.0"?>
<font>
  <info face="Tiny Caf&#233;" size="4" unicode=""/>
  <common lineHeight="4" base="3" scaleW="6" scaleH="3" pages="1"/>
  <pages><page id="0" file="page.png"/></pages>
  <chars count="2">
    <char id="65" x="0" y="0" width="3" height="3" xoffset="0" yoffset="0" xadvance="4" page="0" chnl="15"/>
    <char id="86" x="3" y="0" width="3" height="3" xoffset="-1" yoffset="1" xadvance="3" page="0" chnl="15"/>
  </chars>
  <kernings><kerning first="65" second="86" amount="-1"/></kernings>
</font>
`;

const BMFONT_JSON = `{
  "info": { "face": "Tiny Café", "size": 4, "charset": ["A", "V"], "padding": [0, 0, 0, 0] },
  "common": { "lineHeight": 4, "base": 3 },
  "pages": ["page.png"],
  "chars": [
    { "id": 65, "x": 0, "y": 0, "width": 3, "height": 3, "xoffset": 0, "yoffset": 0, "xadvance": 4 },
    { "id": 86, "x": 3, "y": 0, "width": 3, "height": 3, "xoffset": -1, "yoffset": 1, "xadvance": 3 }
  ],
  "kernings": [{ "first": 65, "second": 86, "amount": -1 }]
}
`;

const block = (type: number, hex: string, name = ''): number[] => {
  const body = [...(hex.match(/\w\w/g) ?? []).map((byte) => Number.parseInt(byte, 16)), ...utf8(name)];
  return [type, body.length, 0, 0, 0, ...body];
};

const BMFONT_BINARY = Uint8Array.from([
  ...utf8('BMF\x03'),
  ...block(1, '0400 40 00 6400 01 00000000 0000 00', 'Tiny Café\0'),
  ...block(2, '0400 0300 0600 0300 0100 00 00 00 00 00'),
  ...block(3, '', 'page.png\0'),
  ...block(
    4,
    '41000000 0000 0000 0300 0300 0000 0000 0400 00 0f 56000000 0300 0000 0300 0300 ffff 0100 0300 00 0f',
  ),
  ...block(5, '41000000 56000000 ffff'),
]);

export const PAGE = png('.#.#.# ####.# #.#.#.');

const GLTEXT = `{
  "direction": 0,
  "rune_low": 65,
  "rune_high": 66,
  "glyphs": [
    { "x": 0, "y": 0, "width": 3, "height": 3, "advance": 4 },
    { "x": 3, "y": 1, "width": 3, "height": 2, "advance": 5 }
  ]
}
`;

const SADCONSOLE = `{
  "$type": "SadConsole.SadFont, SadConsole",
  "Name": "Tiny Café",
  "FilePath": "tiny.png",
  "GlyphWidth": 3,
  "GlyphHeight": 3,
  "Columns": 16
}
`;

/** Equal tiles in rows of `columns`. Those that are not drawn are filled with `blank`. */
export function sheet(tiles: Record<number, string>, count: number, columns: number, blank: string): string {
  const sample = Object.values(tiles)[0].split(' ');
  const rowOf = (slot: number, y: number): string =>
    tiles[slot]?.split(' ')[y] ?? blank.repeat(sample[0].length);
  return Array.from({ length: (count / columns) * sample.length }, (_, line) => {
    const first = Math.floor(line / sample.length) * columns;
    return Array.from({ length: columns }, (_, x) => rowOf(first + x, line % sample.length)).join('');
  }).join(' ');
}

/** A tml file with cells 4 pixels wide, unless its last byte says otherwise. */
export const tml = (tiles: Record<number, string>, count = 95, lastByte = 0): Uint8Array =>
  Uint8Array.from([...png(sheet(tiles, count, count, '#')), lastByte]);

/** One small font in each format, laid out from the format's description. The main file comes first. */
export const SAMPLES = {
  bdf: { 'tiny.bdf': utf8(bdf(bdfGlyph(65), 'FAMILY_NAME "Tiny Café"')) },
  'bmfont text': { 'tiny.fnt': utf8(BMFONT_TEXT), 'page.png': PAGE },
  'bmfont xml': { 'tiny.fnt': utf8(BMFONT_XML), 'page.png': PAGE },
  'bmfont json': { 'tiny.fnt': utf8(BMFONT_JSON), 'page.png': PAGE },
  'bmfont binary': { 'tiny.fnt': BMFONT_BINARY, 'page.png': PAGE },
  txtf: { 'tiny.txtf': utf8('TXTF 1 1 3 3 .#\nTiny Café\nA\n.#.\n###\n#.#\n') },
  tml: { 'tiny.font': tml({ 33: '#k## kkk# k#k#' }) },
  gltext: { 'tiny.json': utf8(GLTEXT), 'tiny.png': PAGE },
  folder: { 'tiny/1/en/65.png': png('.k. kkk k.k'), 'tiny/1/en/66.png': png('kk. kkk kk.') },
  tiles: { 'tiny.png': png(sheet({ 65: A }, 256, 16, '.')) },
  'tiles of SadConsole': { 'tiny.font': utf8(SADCONSOLE), 'tiny.png': png(sheet({ 65: A }, 256, 16, '.')) },
  ingenten: { 'tiny.png': png('m...... .mmmmm. .mm#mm. .m###m. .m#m#m. .......') },
  pcf: { 'tiny.pcf': pcf(A) },
  'psf 1': { 'tiny.psf': psf1({ 65: A }, 2, { 65: 'A' }) },
  'psf 2': { 'tiny.psfu': psf2([A, A], ['A', '☺\ufffeA\u030a']) },
  fnt: { 'tiny.fnt': fnt([A, A]) },
  'fnt 1': { 'tiny.fnt': fnt([A, A], { version: 1 }) },
  'fon 16': { 'tiny.fon': neFon([fnt([A, A])]) },
  'fon 32': { 'tiny.fon': peFon([fnt([A, A], { version: 3 })]) },
  hex: { 'tiny.hex': utf8(`# Tiny Café\n0041:${'40E0A0'.padEnd(32, '0')}\n263A:${'FF'.repeat(32)}\n`) },
  rom: { 'tiny.bin': rom(8, { 65: A }) },
} satisfies Record<string, Sample>;
