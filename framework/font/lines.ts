/** Each line of a text that is not blank, trimmed, with its number. No array of them all is made. */
export function* numberedLines(text: string): Generator<[content: string, line: number]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end).trim();
    if (content) yield [content, line];
    start = end + 1;
  }
}
