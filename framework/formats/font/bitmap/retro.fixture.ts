import { CP437 } from '../../../font/cp437.ts';
import { squareFont } from '../../../font/square-font.ts';

/** Glyphs by their codes, each drawn as rows of `#` and `.` with spaces between. */
export type Drawings = Record<number, string>;

const le = (size: number, ...values: number[]): number[] =>
  values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >> (8 * at)) & 0xff));
const zeros = (count: number): number[] => Array(count).fill(0);
const padded = (bytes: number[], length: number): number[] => [...bytes, ...zeros(length - bytes.length)];
const latin1 = (text: string): number[] => [...Buffer.from(text, 'latin1')];
const sizeOf = (drawing: string): [number, number] => [
  drawing.split(' ')[0].length,
  drawing.split(' ').length,
];

/** One row in so many bytes, the leftmost pixel in the highest bit. */
const rowBytes = (row: string, count = Math.ceil(row.length / 8)): number[] =>
  Array.from({ length: count }, (_, at) =>
    [...row.slice(at * 8, at * 8 + 8)].reduce(
      (byte, pixel, x) => (pixel === '#' ? byte | (0x80 >> x) : byte),
      0,
    ),
  );

/** A drawing in the top left corner of a larger cell. */
export const inCell = (drawing: string, width: number, height: number): string =>
  Array.from({ length: height }, (_, y) => (drawing.split(' ')[y] ?? '').padEnd(width, '.')).join(' ');

function cells(glyphs: Drawings, count: number, width: number, height: number): number[] {
  return Array.from({ length: count }, (_, code) =>
    inCell(glyphs[code] ?? '', width, height)
      .split(' ')
      .flatMap((row) => rowBytes(row)),
  ).flat();
}

/** A table has a text for each glyph, in which U+FFFE starts a sequence. */
export function psf1(glyphs: Drawings, mode = 0, table: Drawings = {}): Uint8Array {
  const count = mode & 1 ? 512 : 256;
  const entry = (index: number): number[] => [...Buffer.from(`${table[index] ?? ''}\uffff`, 'utf16le')];
  const entries = Array.from({ length: mode & 6 ? count : 0 }, (_, index) => entry(index));
  return Uint8Array.from([0x36, 0x04, mode, 4, ...cells(glyphs, count, 8, 4), ...entries.flat()]);
}

export function psf2(drawings: string[], table?: string[], headerSize = 32): Uint8Array {
  const [width, height] = sizeOf(drawings[0]);
  const fields = le(
    4,
    0x864ab572,
    0,
    headerSize,
    table ? 1 : 0,
    drawings.length,
    Math.ceil(width / 8) * height,
    height,
    width,
  );
  const entries = (table ?? []).flatMap((text) => [
    ...[...text].flatMap((char) => (char === '\ufffe' ? [0xfe] : [...Buffer.from(char)])),
    0xff,
  ]);
  return Uint8Array.from([
    ...padded(fields, headerSize),
    ...cells(drawings, drawings.length, width, height),
    ...entries,
  ]);
}

/** A PCF file with one glyph, named `alpha`, one pixel right of the pen and hanging one row under the baseline. */
export function pcf(
  drawing: string,
  { format = 0x0e, code = 65, charset = 'ISO10646-1', ascent = 3 } = {},
): Uint8Array {
  const [width, height] = sizeOf(drawing);
  const int = (size: number, ...values: number[]): number[] =>
    values.flatMap((value) => (format & 4 ? le(size, value).reverse() : le(size, value)));
  const [padding, unit] = [1 << (format & 3), 1 << ((format >> 4) & 3)];
  // A scan unit is a number, whose highest or lowest bit is its first pixel.
  const unitOf = (pixels: string): number[] =>
    int(
      unit,
      [...pixels].reduce(
        (sum, pixel, x) => (pixel === '#' ? sum | (1 << (format & 8 ? unit * 8 - 1 - x : x)) : sum),
        0,
      ),
    );
  const bits = drawing.split(' ').flatMap((row) => {
    const whole = row.padEnd(Math.ceil(width / 8 / padding) * padding * 8, '.');
    return (whole.match(new RegExp(`.{${unit * 8}}`, 'g')) ?? []).flatMap(unitOf);
  });
  const metrics = [1, 1 + width, width + 1, height - 1, 1];
  const strings = latin1(`FONT\0-x-Tiny-${charset}\0POINT_SIZE\0`);
  const tables: [number, number[]][] = [
    [
      1,
      [
        ...int(4, 2, 0),
        1,
        ...int(4, 5, strings.length - 11),
        0,
        ...int(4, 40),
        0,
        0,
        ...int(4, strings.length),
        ...strings,
      ],
    ],
    [2, [...zeros(8), ...int(4, ascent, 1, 0), ...zeros(24)]],
    [
      4,
      format & 0x100
        ? [...int(2, 1), ...metrics.map((value) => value + 0x80)]
        : [...int(4, 1), ...int(2, ...metrics, 0)],
    ],
    [8, [...int(4, 1, 0, bits.length, bits.length, bits.length, bits.length), ...bits]],
    [32, int(2, code & 0xff, code & 0xff, code >> 8, code >> 8, code, 0)],
    [128, [...int(4, 1, 0, 6), ...latin1('alpha\0')]],
  ];
  const [head, body] = [[...latin1('\x01fcp'), ...le(4, tables.length)], [] as number[]];
  for (const [type, content] of tables) {
    const own = type === 4 ? format : format & 0xff;
    head.push(...le(4, type, own, content.length + 4, 8 + 16 * tables.length + body.length));
    body.push(...le(4, own), ...content);
  }
  return Uint8Array.from([...head, ...body]);
}

/** A Windows font whose glyphs have consecutive codes, with one row under the baseline. The last is the default. */
export function fnt(
  drawings: string[],
  { version = 2, first = 65, charSet = 0, type = 0, isFixed = false } = {},
): Uint8Array {
  const [width, height] = sizeOf(drawings[0]);
  const widths = drawings.map((drawing) => sizeOf(drawing)[0]);
  const rows = drawings.map((drawing) => drawing.split(' '));
  const sums = (sizes: number[]): number[] =>
    [0, ...sizes].map((_, at) => sizes.slice(0, at).reduce((a, b) => a + b, 0));
  const strip = rows[0].map((_, y) => rowBytes(rows.map((glyph) => glyph[y]).join('')));
  const columns = rows.map((glyph) =>
    rowBytes(glyph[0]).flatMap((_, x) => glyph.map((row) => rowBytes(row)[x])),
  );
  const headerSize = [117, 118, 148][version - 1];
  const tableAt = (start: number): number[] =>
    version === 1
      ? le(2, ...(isFixed ? [] : sums(widths)))
      : sums(columns.map(({ length }) => length)).flatMap((offset, at) => [
          ...le(2, widths[at] ?? 0),
          ...le(version === 2 ? 2 : 4, start + offset),
        ]);
  const face = headerSize + tableAt(0).length;
  const name = latin1('Tiny Café\0');
  const bits = (version === 1 ? strip : columns).flat();
  const header = [
    ...le(2, version << 8),
    ...le(4, face + name.length + bits.length),
    ...padded(latin1('© Nobody'), 60),
    ...[...le(2, type, 3, 96, 96, height - 1, 0, 1), 0, 0, 0, ...le(2, 700), charSet],
    ...[...le(2, isFixed ? width : 0, height), isFixed ? 0 : 1, ...le(2, width, Math.max(...widths))],
    ...[first, first + drawings.length - 1, drawings.length - 1, 0],
    ...[...le(2, strip[0].length), ...le(4, 0, face, 0, face + name.length)],
  ];
  return Uint8Array.from([...padded(header, headerSize), ...tableAt(face + name.length), ...name, ...bits]);
}

const DOS_STUB = [...padded(latin1('MZ'), 0x3c), ...le(4, 64)];
/** The room that each font is given in a library. */
const ROOM = 256;

/** A 16-bit library of fonts, after a resource of another type. */
export function neFon(fonts: Uint8Array[]): Uint8Array {
  const entries = fonts.flatMap((_, index) =>
    le(2, 16 + (index * ROOM) / 16, ROOM / 16, 0, 0x8001 + index, 0, 0),
  );
  const table = [
    ...le(2, 4, 0x8007, 1),
    ...zeros(16),
    ...le(2, 0x8008, fonts.length, 0, 0),
    ...entries,
    0,
    0,
  ];
  const header = padded([...padded(latin1('NE'), 0x24), ...le(2, 64, 64 + table.length)], 64);
  return Uint8Array.from([
    ...padded([...DOS_STUB, ...header, ...table], 256),
    ...fonts.flatMap((font) => padded([...font], ROOM)),
  ]);
}

/** A 32-bit or 64-bit library of fonts. Its one section is at 512 in the file, and at 4096 in memory. */
export function peFon(fonts: Uint8Array[], bits = 32): Uint8Array {
  const list = (entries: number[][]): number[] => [
    ...zeros(14),
    ...le(2, entries.length),
    ...le(4, ...entries.flat()),
  ];
  const leaves = 40 + fonts.length * 8;
  const tree = [
    ...list([[8, 0x80000000 + 24]]),
    ...list(fonts.map((_, index) => [index + 1, 0x80000000 + leaves + index * 40])),
    ...fonts.flatMap((font, index) => [
      ...list([[0x409, leaves + index * 40 + 24]]),
      ...le(4, 4096 + 256 + index * ROOM, font.length, 0, 0),
    ]),
  ];
  const section = [...padded(tree, 256), ...fonts.flatMap((font) => padded([...font], ROOM))];
  const [magic, machine, directory, size] =
    bits === 32 ? [0x10b, 0x14c, 112, 224] : [0x20b, 0x8664, 128, 240];
  const head = [
    ...[...DOS_STUB, ...latin1('PE\0\0'), ...le(2, machine, 1), ...zeros(12), ...le(2, size, 0)],
    ...padded([...padded(le(2, magic), directory), ...le(4, 4096, section.length)], size),
    ...[...padded(latin1('.rsrc'), 8), ...le(4, section.length, 4096, section.length, 512)],
  ];
  return Uint8Array.from([...padded(head, 512), ...section]);
}

/** The bundled 8×8 face as a dump, in cells of a height, with some glyphs redrawn. */
export function rom(height = 8, redrawn: Drawings = {}, order = CP437): Uint8Array {
  const drawings = [...order].map((char) => {
    const pixels = Array.from(squareFont().glyph(char.charCodeAt(0))?.alpha ?? [], (ink) =>
      ink ? '#' : '.',
    );
    return pixels.join('').match(/.{8}/g)?.join(' ') ?? '';
  });
  return Uint8Array.from(cells({ ...drawings, ...redrawn }, drawings.length, 8, height));
}
