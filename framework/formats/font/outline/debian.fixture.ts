import { execFileSync } from 'node:child_process';
import { fixture } from './fonts.fixture.ts';

const ROOT = '/usr/share/fonts';

/** Real fonts, from the packages of tools/repo/corpus-packages.txt. */
export const DEBIAN = {
  dejaVu: `${ROOT}/truetype/dejavu/DejaVuSans.ttf`,
  liberation: `${ROOT}/truetype/liberation/LiberationSerif-Regular.ttf`,
  arabic: `${ROOT}/truetype/noto/NotoSansArabic-Regular.ttf`,
  cantarell: `${ROOT}/opentype/cantarell/Cantarell-Regular.otf`,
  cjk: `${ROOT}/opentype/noto/NotoSansCJK-Regular.ttc`,
  inter: `${ROOT}/truetype/inter-vf/Inter-roman.var.ttf`,
  emoji: `${ROOT}/truetype/noto/NotoColorEmoji.ttf`,
  unifont: `${ROOT}/opentype/unifont/unifont.otf`,
  terminus: `${ROOT}/opentype/terminus/terminus-normal.otb`,
  awesome: '/usr/share/fonts-font-awesome/fonts/fontawesome-webfont',
  glyphicons: '/usr/share/fonts-glyphicons/glyphicons-halflings-regular',
};

const python = (script, input) =>
  JSON.parse(execFileSync('/usr/bin/python3', [fixture(script)], { input, maxBuffer: 2 ** 28 }).toString());

/** What fontTools finds in a font, once it has read every table and drawn every glyph. */
export const fontToolsOn = (bytes) => python('describe-font.py', bytes);

/** What fontTools lists of each of some fonts: names, bounds, features, sequences, carets and more. */
export const fontToolsFacts = (paths) => python('list-facts.py', JSON.stringify(paths));

/** Native FreeType's glyphs for each of a list of `[path, size, flags, glyph ids]`. */
export const freeTypeGlyphs = (jobs) => python('freetype-glyphs.py', JSON.stringify(jobs));

/** hb-shape's glyphs for a text, each as its id and its place from the pen's start, with y pointing up. */
export function hbShape(file, text, ...flags) {
  const output = execFileSync('hb-shape', [
    file,
    '--output-format=json',
    '--no-glyph-names',
    ...flags,
    `--text=${text}`,
  ]);
  return placesOf(
    JSON.parse(output.toString()).map(({ g, dx, dy, ax, ay }) => ({
      glyphId: g,
      xOffset: dx,
      yOffset: dy,
      xAdvance: ax,
      yAdvance: ay,
    })),
  );
}

/** Shaped glyphs in the form that `hbShape` gives. */
export function placesOf(glyphs) {
  let [x, y] = [0, 0];
  return glyphs.map(({ glyphId, xOffset, yOffset, xAdvance, yAdvance }) => {
    const place = [glyphId, x + xOffset, y + yOffset];
    x += xAdvance;
    y += yAdvance;
    return place;
  });
}
