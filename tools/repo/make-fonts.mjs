// Makes fonts/ from Debian's xfonts-terminus, xfonts-base, console-setup-linux and pcf2bdf: node tools/repo/make-fonts.mjs [FOLDER]
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

const X11_FONTS = '/usr/share/fonts/X11/misc';
const CONSOLE_FONTS = '/usr/share/consolefonts';
const COPYRIGHT = '/usr/share/doc/xfonts-terminus/copyright';
const GLYPH = /^(ENCODING (\d+)\n(?:.*\n){3}BITMAP\n)([\dA-F\n]+)\n(?=ENDCHAR)/gm;

// The console fonts draw each of these with the glyph of a look-alike, so they stay as they are in bold.
const ALIASED = /[\u2010\u2011\u226a\u226b\u2500-\u257f\u25cf\u2717\u2718\ufffd]/;

function convert(face) {
  const bdf = execFileSync('pcf2bdf', [join(X11_FONTS, `ter-u${face}_unicode.pcf.gz`)], { encoding: 'utf8' });
  return bdf.replace(/\n+/g, '\n');
}

/** Each code point of a PSF1 console font, with its rows. */
function* consoleGlyphs(path) {
  const file = gunzipSync(readFileSync(path));
  const count = file[2] & 1 ? 512 : 256;
  const height = file[3];
  let glyph = 0;
  for (let at = 4 + count * height; at < file.length; at += 2) {
    const code = file.readUInt16LE(at);
    if (code === 0xffff) glyph++;
    else yield [code, file.subarray(4 + glyph * height, 4 + (glyph + 1) * height)];
  }
}

function differingPixels(a, b) {
  return a.reduce((sum, row, y) => sum + (row ^ b[y]).toString(2).replaceAll('0', '').length, 0);
}

/** Debian has the v faces only as console fonts, so their glyphs are laid over the bold face. */
function rebuildVga(size) {
  const candidates = readdirSync(CONSOLE_FONTS)
    .filter((name) => name.endsWith(`-TerminusBoldVGA${size}.psf.gz`))
    .sort()
    .flatMap((name) => [...consoleGlyphs(join(CONSOLE_FONTS, name))]);
  return convert(`${size}b`)
    .replace('\n', '\nCOMMENT Rebuilt from the bold face and the TerminusBoldVGA console fonts.\n')
    .replace(GLYPH, (whole, head, code, hex) => {
      const bold = Buffer.from(hex.replaceAll('\n', ''), 'hex');
      const [nearest] = candidates
        .filter(([codePoint]) => codePoint === Number(code))
        .map(([, rows]) => rows)
        .sort((a, b) => differingPixels(a, bold) - differingPixels(b, bold));
      if (!nearest || ALIASED.test(String.fromCodePoint(Number(code)))) return whole;
      return head + nearest.toString('hex').toUpperCase().replace(/../g, '$&\n');
    });
}

function licence() {
  const text = readFileSync(COPYRIGHT, 'utf8');
  const [notice] = /^Copyright \(c\).*\n.*\n/m.exec(text);
  const [terms] = /^-+\nSIL OPEN FONT LICENSE[\s\S]*?DEALINGS IN THE FONT SOFTWARE\.\n/m.exec(text);
  return `${notice}\nTerminus Font is licensed under the SIL Open Font License, Version 1.1.\n\n${terms}`;
}

const CP437 = /CP437: string =([\s\S]*);/
  .exec(readFileSync(new URL('../../framework/font/cp437.ts', import.meta.url), 'utf8'))[1]
  .replace(/[\0-\x7f]/g, '');
const isWanted = (code) =>
  (code >= 0x20 && code < 0x7f) ||
  (code >= 0xa0 && code <= 0xff) ||
  CP437.includes(String.fromCodePoint(code));

/** The rows of each glyph of an X11 font whose glyphs all fill one box, up to 8 pixels wide. */
function x11Glyphs(name) {
  const bdf = execFileSync('pcf2bdf', [join(X11_FONTS, `${name}.pcf.gz`)], { encoding: 'utf8' });
  return new Map(
    [...bdf.matchAll(GLYPH)].map(([, , code, hex]) => [
      Number(code),
      Buffer.from(hex.replaceAll('\n', ''), 'hex'),
    ]),
  );
}

/** A narrow glyph with its outermost columns doubled, which makes it as bold as the rest and keeps its holes. */
function widened(rows) {
  const ink = rows.reduce((all, row) => all | row, 0);
  const [left, right] = [0x80 >> (Math.clz32(ink) - 24), ink & -ink];
  return Buffer.from(rows.map((row) => ((row << 1) | ((row & left) << 2) | (row & right)) >> 2));
}

/** A piece with arms up, down, left or right. Its upright lines are double, or else its level ones. */
function mixedLines(arms, isTall) {
  const [up, down, left, right] = [...'udlr'].map((arm) => arms.includes(arm));
  const upright = isTall ? 0x36 : 0x18;
  const bridge = isTall && !(up && down && left !== right) ? 0x08 : 0;
  const level = upright | bridge | (left ? 0xf0 : 0) | (right ? 0x07 : 0);
  const [above, below] = [up ? upright : 0, down ? upright : 0];
  const between = left && right && up !== down ? 0 : upright;
  return Buffer.from([
    above,
    above,
    ...(isTall ? [above, above] : [level, between]),
    level,
    below,
    below,
    below,
  ]);
}

/** No one console font has all of CP437, and most draw several characters with one glyph. */
function squareGlyphs() {
  const found = new Map();
  for (const name of readdirSync(CONSOLE_FONTS)
    .filter((name) => name.endsWith('-VGA8.psf.gz'))
    .sort()
    .reverse()) {
    const glyphs = [...consoleGlyphs(join(CONSOLE_FONTS, name))];
    for (const [code, rows] of glyphs) {
      const sharers = glyphs.filter(([, other]) => other.byteOffset === rows.byteOffset).length;
      if (!(found.get(code)?.sharers <= sharers)) found.set(code, { rows, sharers });
    }
  }
  const glyphs = new Map([...found].map(([code, { rows }]) => [code, rows]));
  // A few signs are in none of them, and their Greek letters show the pictures of other characters.
  for (const [code, rows] of x11Glyphs('5x8'))
    if (!glyphs.has(code) || code >> 8 === 3) glyphs.set(code, widened(rows));
  // Their mixed lines come from another design, and would not join the plain ones.
  ['╒╕╘╛╞╡╤╧╪', '╓╖╙╜╟╢╥╨╫'].forEach((pieces, isTall) => {
    for (const [at, arms] of ['dr', 'dl', 'ur', 'ul', 'udr', 'udl', 'dlr', 'ulr', 'udlr'].entries())
      glyphs.set(pieces.charCodeAt(at), mixedLines(arms, isTall));
  });
  return glyphs;
}

function toHex(glyphs) {
  return [...glyphs]
    .filter(([code]) => isWanted(code))
    .sort(([a], [b]) => a - b)
    .map(([code, rows]) => `${code.toString(16).padStart(4, '0')}:${rows.toString('hex')}\n`.toUpperCase())
    .join('');
}

const folder = process.argv[2] ?? fileURLToPath(new URL('../../fonts', import.meta.url));
mkdirSync(folder, { recursive: true });
for (let size = 12; size <= 24; size += 2) {
  for (const weight of 'nb') writeFileSync(join(folder, `ter-u${size}${weight}.bdf`), convert(size + weight));
}
for (const size of [14, 16]) writeFileSync(join(folder, `ter-u${size}v.bdf`), rebuildVga(size));
writeFileSync(join(folder, 'OFL.txt'), licence());
writeFileSync(join(folder, 'square-8x8.hex'), toHex(squareGlyphs()));
writeFileSync(join(folder, 'tiny-4x6.hex'), toHex(x11Glyphs('4x6')));
