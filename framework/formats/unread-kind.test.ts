import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { CLI } from 'pixterm';
import { encodeXp, loadAnsi, loadFiglet, loadPalette, loadPicture, loadXp } from 'pixterm/art';
import { loadFace, loadFont } from 'pixterm/fonts';
import { afterAll, describe, expect, test } from 'vitest';
import { dos, flf, xbin } from './art/art.fixture.ts';

const LOADERS = { loadAnsi, loadFace, loadFiglet, loadFont, loadPalette, loadPicture, loadXp };
const folder = mkdtempSync(join(tmpdir(), 'pixterm-kinds-'));
afterAll(() => rmSync(folder, { recursive: true }));

const padded = (start: string, length = 200) => Buffer.concat([dos(start)], length);
const noise = (length: number) => Buffer.from(Array.from({ length }, (_, at) => ((at * at * 31) % 251) + 1));
const fnt = padded('\0\x02\xc8\0\0\0');
fnt[88] = 8;

/** Each file, what the others must say of it, and the loaders that take it. */
const FILES: [string, Uint8Array, RegExp, string][] = [
  [
    'many-tables.ttf',
    padded('\0\x01\0\0\0\x14\x01\0\0\x04\0\x40GDEF'),
    /a font.*loadFont/,
    'loadFont loadFace',
  ],
  ['a.bdf', dos('STARTFONT 2.1\n'), /a font.*loadFont/, 'loadFont'],
  ['a.psf', padded('\x36\x04\0\x08'), /a font.*loadFont/, 'loadFont'],
  ['a.pcf', padded('\x01fcp'), /a font.*loadFont/, 'loadFont'],
  ['a.fnt', fnt, /a font.*loadFont/, 'loadFont'],
  ['dump', noise(2048).fill(0, 256, 264), /ROM dump.*loadFont/, 'loadFont'],
  ['card.rom', Buffer.concat([dos('\x55\xaa'), noise(999)]), /a PC card's BIOS/, ''],
  ['a.flf', dos(flf({})), /FIGlet font.*loadFiglet/, 'loadFiglet'],
  ['a.ans', dos('^31mHi'), /ANSI art.*loadAnsi/, 'loadAnsi'],
  ['a.xb', xbin(1, 1, [65, 7]), /XBin art.*loadAnsi/, 'loadAnsi'],
  ['a.bin', dos('a\x07'.repeat(80)), /BIN art.*loadAnsi/, 'loadAnsi'],
  ['a.adf', Buffer.concat([Buffer.of(1), Buffer.alloc(4288, 7), Buffer.alloc(160, 65)]), /Artworx/, ''],
  ['a.xp', encodeXp(new CLI({ columns: 2, rows: 2 })), /REXPaint file.*loadXp/, 'loadXp'],
  ['a.gpl', dos('GIMP Palette\n0 0 0\n'), /palette.*loadPalette/, 'loadPalette loadAnsi'],
  ['raw.pal', noise(192), /palette.*loadPalette/, 'loadPalette'],
  ['bright.pal', Buffer.alloc(48, 200), /palette.*loadPalette/, 'loadPalette'],
  ['riff.pal', padded('RIFF\x14\0\0\0PAL data'), /palette.*loadPalette/, 'loadPalette'],
  [
    'a.png',
    encode({ width: 1, height: 1, data: new Uint8Array(4) }),
    /PNG image/,
    'loadPicture loadPalette loadFont',
  ],
];

describe.each(FILES)('%s', (name, bytes, message, takers) => {
  test.each(Object.keys(LOADERS).filter((loader) => !takers.includes(loader)))('is named by %s', (loader) => {
    writeFileSync(join(folder, name), bytes);
    return expect(LOADERS[loader](join(folder, name))).rejects.toThrow(message);
  });
});
