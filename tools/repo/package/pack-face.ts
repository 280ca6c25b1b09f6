const GLYPH = /STARTCHAR.*\nENCODING (\d+)\nSWIDTH.*\n(DWIDTH.*\nBBX.*\n)BITMAP\n([\dA-F\n]*?)ENDCHAR\n+/g;
/** The character that stands for the commonest row. The others follow it, and digits count repeats. */
const FIRST = ':'.charCodeAt(0);

/** Each different row, the commonest first, so that nearly all of them get a character of one byte. */
function distinctRows(rows: string[]): string[] {
  const counts = new Map<string, number>();
  for (const row of rows) counts.set(row, (counts.get(row) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([row]) => row);
}

/**
 * A module whose default export is a face's BDF text, without the glyph names and scalable widths that drawing does
 * not need. It holds each glyph as a step in code points and a character for each row, which gzip packs far better.
 */
export function packFace(text: string, file: string): string {
  const glyphs = [...text.matchAll(GLYPH)];
  const metrics = glyphs[0]?.[2];
  if (
    glyphs.length !== Number(/^CHARS (\d+)/m.exec(text)?.[1]) ||
    glyphs.some((glyph) => glyph[2] !== metrics)
  )
    throw new Error(`${file}: a bundled face must give every glyph a code point and the same box.`);
  const head = text.slice(0, glyphs[0].index).replace(/\n+/g, '\n');
  const steps = glyphs.map((glyph, at) => Number(glyph[1]) - Number(glyphs[at - 1]?.[1] ?? 0));
  const rows = glyphs.flatMap((glyph) => glyph[3].trim().split('\n'));
  const table = distinctRows(rows);
  const packed = rows
    .map((row) => String.fromCharCode(FIRST + table.indexOf(row)))
    .join('')
    .replace(/(.)\1{2,}/g, (run, row) => row + run.length);
  return `const steps = [${steps}];
const table = "${table.join('')}".match(/.{${rows[0].length}}/g);
let code = 0;
export default ${JSON.stringify(head)} + ${JSON.stringify(packed)}
  .replace(/(\\D)(\\d+)/g, (_, row, count) => row.repeat(count)).match(/.{${rows.length / glyphs.length}}/g).map((rows, at) =>
  "STARTCHAR c\\nENCODING " + (code += steps[at]) + ${JSON.stringify(`\n${metrics}BITMAP\n`)} +
  rows.replace(/./g, (row) => table[row.charCodeAt() - ${FIRST}] + "\\n") + "ENDCHAR\\n").join("") + "ENDFONT\\n";`;
}
