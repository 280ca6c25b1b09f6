import type { Style } from '../../grid/style.ts';
import { StyledText } from '../../text/content.ts';
import type { TextContent, TextSpan } from '../../text/options.ts';

/** Content as spans with its escapes read, in which nothing will be read as an escape again. */
export function toSpans(content: TextContent | number, base: Style): TextSpan[] {
  const source = new StyledText(Array.isArray(content) ? content : String(content), true, base);
  const spans: TextSpan[] = [];
  let start = 0;
  for (let end = 1; end <= source.text.length; end++) {
    if (end < source.text.length && source.styleAt(end) === source.styleAt(start)) continue;
    spans.push({ ...source.styleAt(start), text: source.text.slice(start, end) });
    start = end;
  }
  return spans;
}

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
