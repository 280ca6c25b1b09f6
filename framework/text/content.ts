import { type Handler, Parser } from '../ansi/parser.ts';
import { Pen } from '../ansi/pen.ts';
import { packBackground, packForeground, type Style, unpackStyle } from '../grid/style.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { LIMITS } from '../platform/limits.ts';
import type { TextContent, TextSpan } from './options.ts';
import { lastAtOrBefore } from './search.ts';

const TAB = 0x09;
const NEWLINE = 0x0a;

function styleOfPen({ fg, bg }: Pen): Style {
  const entries = Object.entries(unpackStyle(fg, bg));
  return Object.fromEntries(entries.filter(([, value]) => value !== null && value !== false));
}

/** One style over another. What `top` leaves undefined shows `base`. */
export function overlay(base: Style, top: Style): Style {
  return { ...base, ...Object.fromEntries(Object.entries(top).filter(([, value]) => value !== undefined)) };
}

/** Content as plain text and the styles of its runs. */
export class StyledText {
  text = '';
  private readonly runs: { start: number; style: Style }[] = [];

  constructor(
    content: TextContent,
    ansi: boolean,
    private readonly base: Style,
  ) {
    const parser = new Parser();
    const handler = this.escapeHandler();
    for (const part of Array.isArray(content) ? content : [content]) {
      if (typeof part === 'object' && typeof part?.text === 'string') {
        const { text, ...style } = part;
        this.append(text, this.checked(style));
      } else if (typeof part !== 'string' && typeof part !== 'number') {
        throw new PixtermError(`Text must be a string or a list of strings and spans, not ${quote(part)}.`);
      } else if (ansi) {
        parser.parse(String(part), handler);
      } else {
        this.append(String(part), base);
      }
    }
  }

  /** The style of the character at an index. */
  styleAt(index: number): Style {
    return this.runs[lastAtOrBefore(this.runs, index, (run) => run.start)]?.style ?? this.base;
  }

  private checked(style: Style): Style {
    packForeground(style);
    packBackground(style);
    return overlay(this.base, style);
  }

  private append(text: string, style: Style): void {
    if (this.text.length + text.length > LIMITS.textLength) {
      throw new PixtermError(`A text may have ${LIMITS.textLength} characters at most. Lay it out in parts.`);
    }
    if (text !== '' && this.runs.at(-1)?.style !== style) this.runs.push({ start: this.text.length, style });
    this.text += text;
  }

  /** Keeps styles, newlines and tabs. Cursor movement has no meaning in text that flows. */
  private escapeHandler(): Handler {
    const pen = new Pen();
    const styles = new Map<string, Style>();
    let style = this.base;
    return {
      print: (codes, start, end) => this.append(String.fromCodePoint(...codes.subarray(start, end)), style),
      control: (code) => {
        if (code === TAB || code === NEWLINE) this.append(String.fromCharCode(code), style);
      },
      escape: () => {},
      sequence: (prefix, final, parameters) => {
        if (prefix !== 0 || final !== 'm') return;
        pen.apply(parameters);
        const key = `${pen.fg} ${pen.bg}`;
        style = styles.get(key) ?? overlay(this.base, styleOfPen(pen));
        styles.set(key, style);
      },
    };
  }
}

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
