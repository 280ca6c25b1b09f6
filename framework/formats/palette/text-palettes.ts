import { parseHex, rgb } from '../../grid/color.ts';
import { PixtermError, quote } from '../../platform/errors.ts';

/** A line that is neither blank nor a comment. */
export interface Row {
  text: string;
  line: number;
}

const HEX = /^(?:#[\da-f]{3}|(?:#|0x)?[\da-f]{6}(?:[\da-f]{2})?)$/i;

/** The lines that count, trimmed. A `#` before a word may be a mistyped color, so it stays. */
export function rowsOf(text: string): Row[] {
  return text
    .split('\n')
    .map((row, index) => ({ text: row.replace(/;.*|\/\/.*|\p{Cc}$/u, '').trim(), line: index + 1 }))
    .filter((row) => row.text !== '' && !/^#(\s|#|$)/.test(row.text));
}

const itemsOf = ({ text }: Row): string[] => text.split(/[\s,]+/).filter(Boolean);

function readChannels({ text, line }: Row, file: string): number {
  const channels = /^(\d+)\s+(\d+)\s+(\d+)(?!\S)/.exec(text)?.slice(1).map(Number);
  if (channels?.every((value) => value <= 255)) return rgb(channels[0], channels[1], channels[2]);
  throw new PixtermError(`expected red, green and blue from 0 to 255, but found ${quote(text)}`, {
    file,
    line,
  });
}

/** GIMP's `.gpl`. A name, or Aseprite's alpha, may follow each color. */
export function readGimp(rows: Row[], file: string): number[] {
  const entries = rows.slice(1).filter(({ text }) => !/^(#|(name|columns|channels)\s*:)/i.test(text));
  return entries.map((row) => readChannels(row, file));
}

/** Paint Shop Pro's `.pal`: a signature, a version, a count and the colors. */
export function readJasc([signature, version, count, ...entries]: Row[], file: string): number[] {
  if (!/^\d+$/.test(count?.text ?? '')) {
    const place = { file, line: (count ?? version ?? signature).line };
    throw new PixtermError(
      'JASC-PAL must be followed by a line with 0100 and one with the number of colors',
      place,
    );
  }
  const colors = entries.map((row) => readChannels(row, file));
  if (colors.length === Number(count.text)) return colors;
  const reason = `this line says ${Number(count.text)} colors, but the file lists ${colors.length}`;
  throw new PixtermError(reason, { file, line: count.line });
}

/** Whether rows are a list of hex colors. Half of them are enough, so that a typing error is reported at its line. */
export function isHexList(rows: Row[]): boolean {
  const lists = rows.filter((row) => HEX.test(itemsOf(row)[0] ?? '') && /^[^=:]*$/.test(row.text));
  return lists.length > 0 && lists.length * 2 >= rows.length;
}

/** Lospec's `.hex` and Paint.NET's `.txt`. Of eight digits, Paint.NET has the opacity first and CSS has it last. */
export function readHexList(rows: Row[], file: string): number[] {
  const items = rows.flatMap((row) => itemsOf(row).map((text) => ({ text, line: row.line })));
  const long = items
    .map(({ text }) => /^(?:#|0x)?([\da-f]{8})$/i.exec(text)?.[1])
    .filter(Boolean) as string[];
  const [allStart, allEnd] = [/^ff/i, /ff$/i].map((opaque) => long.every((digits) => opaque.test(digits)));
  return items.map(({ text, line }) => {
    if (!HEX.test(text))
      throw new PixtermError(`expected a color such as ff8800, but found ${quote(text)}`, { file, line });
    const digits = text.replace(/^(#|0x)/i, '');
    const endsInOpacity = allStart === allEnd ? text[0] === '#' : allEnd;
    return parseHex(`#${endsInOpacity ? digits.slice(0, 6) : digits.slice(-6)}`);
  });
}
