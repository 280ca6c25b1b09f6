import { decodeWholeText, lineAt } from './decode-text.ts';
import { PixtermError, quote } from './errors.ts';
import { LIMITS } from './limits.ts';

const BLANK = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const WORD = /[^\s,:[\]{}"/]+/y;

/**
 * Reads what `JSON.parse` refused: to allow comments and trailing commas, and to name the line at fault.
 * The tests show what jsonc-parser would lose in its place.
 */
class LenientReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly file?: string,
  ) {}

  document(): unknown {
    const value = this.value(0);
    if (this.peek() !== '') this.fail('the end of the file');
    return value;
  }

  private peek(): string {
    BLANK.lastIndex = this.at;
    while (BLANK.test(this.text)) this.at = BLANK.lastIndex;
    return this.text.charAt(this.at);
  }

  private fail(expected: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split('\n')[0];
    const found = this.at < this.text.length ? quote(rest) : 'the end of the file';
    const place = { file: this.file, line: lineAt(this.text, this.at) };
    throw new PixtermError(`not valid JSON: expected ${expected} but found ${found}`, place);
  }

  private value(depth: number): unknown {
    const opener = this.peek();
    if (opener !== '[' && opener !== '{') return this.scalar();
    if (depth > LIMITS.jsonDepth) this.fail(`at most ${LIMITS.jsonDepth} levels of nesting`);
    const closer = opener === '[' ? ']' : '}';
    const items: unknown[] = [];
    this.at++;
    while (this.peek() !== closer) {
      items.push(opener === '[' ? this.value(depth + 1) : [this.key(), this.value(depth + 1)]);
      if (this.peek() === ',') this.at++;
      else if (this.peek() !== closer) this.fail(`"," or "${closer}"`);
    }
    this.at++;
    return opener === '[' ? items : Object.fromEntries(items as [string, unknown][]);
  }

  private key(): unknown {
    if (this.peek() !== '"') this.fail('a key in double quotes');
    const key = this.scalar();
    if (this.peek() !== ':') this.fail('":"');
    this.at++;
    return key;
  }

  private scalar(): unknown {
    const { text, at } = this;
    let end = at + 1;
    if (text[at] === '"') {
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      end++;
    } else {
      WORD.lastIndex = at;
      if (WORD.test(text)) end = WORD.lastIndex;
    }
    try {
      const value: unknown = JSON.parse(text.slice(at, end));
      this.at = end;
      return value;
    } catch {
      return this.fail('a value');
    }
  }
}

/** Parses JSON as people save it: in any encoding of `decodeWholeText`, with comments and trailing commas. */
export function parseJson(input: Uint8Array | string, file?: string): unknown {
  const text = decodeWholeText(input, file);
  try {
    return JSON.parse(text);
  } catch {
    return new LenientReader(text, file).document();
  }
}

/** Whether a parsed value is a JSON object. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A replacer that refuses what `JSON.stringify` would silently turn into something else. */
export function refuseLoss(key: string, value: unknown): unknown {
  const isCollection = value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
  if (!isCollection && (typeof value !== 'number' || Number.isFinite(value))) return value;
  const found = isCollection ? `a ${value.constructor.name}; spread it into an array` : value;
  throw new Error(`${key ? quote(key) : 'it'} is ${found}`);
}
