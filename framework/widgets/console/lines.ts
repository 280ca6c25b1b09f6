import type { TextSpan } from '../../text/options.ts';

/** Spans cut at each newline. There is always one line, even if it is empty. */
export function toLines(spans: TextSpan[]): TextSpan[][] {
  const lines: TextSpan[][] = [[]];
  for (const span of spans) {
    span.text.split(/\r\n|[\n\r\u2028\u2029]/).forEach((text, index) => {
      if (index > 0) lines.push([]);
      if (text !== '') lines[lines.length - 1].push({ ...span, text });
    });
  }
  return lines;
}
