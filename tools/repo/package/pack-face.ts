const GLYPH = /STARTCHAR.*\nENCODING (\d+)\nSWIDTH.*\n(DWIDTH.*\nBBX.*\n)BITMAP\n([\dA-F\n]*?)ENDCHAR\n+/g;

/**
 * A module whose default export is a face's BDF text, without the glyph names and scalable widths that drawing does
 * not need. It holds each glyph as a step in code points and a run of rows, which gzip packs far better than BDF.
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
  const rows = glyphs.map((glyph) => glyph[3].replaceAll('\n', ''));
  return `const steps = [${steps}];
let code = 0;
export default ${JSON.stringify(head)} + "${rows.join(' ')}".split(" ").map((rows, at) =>
  "STARTCHAR c\\nENCODING " + (code += steps[at]) + ${JSON.stringify(`\n${metrics}BITMAP\n`)} +
  rows.replace(/.{${glyphs[0][3].indexOf('\n')}}/g, "$&\\n") + "ENDCHAR\\n").join("") + "ENDFONT\\n";`;
}
