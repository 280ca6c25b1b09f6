import { readFileSync } from 'node:fs';
import { BDFFont, loadFont } from 'pixterm/fonts';
import { layoutText, type TextOptions } from 'pixterm/text';
import { type Comparison, compare, cpuTime, interleave } from './results.ts';

const SIZES = [10_000, 30_000, 100_000];
const PROSE = 'The keeper of the lighthouse office filed a report on every ship, well-found or not. ';

let serial = 0;

/** Lays out texts of one length, and places every glyph, until as many characters are done as in the longest. */
function timeLayout(sample: string, length: number, options: TextOptions): Promise<number> {
  const body = sample.repeat(Math.ceil(length / sample.length));
  // Each text is new, so none comes from the cache.
  const texts = Array.from({ length: Math.round(Math.max(...SIZES) / length) }, () =>
    `${serial++}${body}`.slice(0, length),
  );
  const layOutAll = (): void => {
    for (const text of texts) {
      const { lines, glyphs } = layoutText(text, options);
      if (lines.length < 2 || glyphs.length < length / 4) throw new Error('The text was not laid out.');
    }
  };
  return cpuTime(layOutAll).then((milliseconds) => (milliseconds * 1000) / (texts.length * length));
}

/** Layout time for each character, which stays level if the whole grows in proportion to the text. */
export async function layout(): Promise<Comparison[]> {
  const outline = (name: string) =>
    loadFont(readFileSync(`demos/typesetting/fonts/${name}.woff`), { size: 16 });
  const cells = { width: 80 };
  const kinds: [string, string, TextOptions][] = [
    ['paragraphs, in cells', `${PROSE.repeat(5)}\n`, cells],
    ['one justified paragraph, in cells', PROSE, { ...cells, align: 'justify' }],
    ['one unbroken word, in cells', 'x', cells],
    ['Japanese, in cells', '灯台守は毎晩、海を見つめていた。', cells],
    ['Thai, in cells', 'ผู้ดูแลประภาคารมองออกไปที่ทะเลทุกคืน', cells],
    ['mixed directions, in cells', 'The sign said (ברוכים הבאים 1869) and more. ', cells],
    ['one paragraph, in a bitmap font', PROSE, { width: 640, font: await BDFFont.getFont(16) }],
    ['one paragraph, shaped', PROSE, { width: 640, font: await outline('serif') }],
    ['Arabic, shaped', 'تضيء المنارة البحر كل ليلة ', { width: 640, font: await outline('arabic') }],
  ];
  const results: Comparison[] = [];
  for (const [name, sample, options] of kinds) {
    await timeLayout(sample, SIZES[0], options);
    const samples = await interleave(
      Object.fromEntries(
        SIZES.map((size) => [`${size} characters`, () => timeLayout(sample, size, options)]),
      ),
    );
    results.push(compare(`Layout of ${name}`, 'CPU µs a character', samples));
  }
  return results;
}
