import { COLOR_NAMES } from '../grid/color.ts';
import { readCssColor } from '../grid/css-color.ts';
import type { Style } from '../grid/style.ts';
import { printable } from '../grid/width.ts';
import { BoundedCache } from '../platform/bounded-cache.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { styled } from './styled.ts';

/** Styled text that keeps its styles as a value of `markup`. It comes from `markup.nest`. */
export class NestedText {
  /** @internal */
  constructor(private readonly text: string) {}

  /** The text, with its escapes. */
  toString(): string {
    return this.text;
  }
}

/** Turns color tags into styled text. */
export interface Markup {
  /** As a tagged template: markup`[red]${name}[/] hits you`. The values always stay plain text. */
  (parts: TemplateStringsArray, ...values: unknown[]): string;
  /** For a text from a data file. With `values`, each `{name}` in it is replaced by that value, as plain text. */
  (text: string, values?: object): string;
  /** Lets a value keep its styles, such as another result of `markup` or of `styled`. Never give it a player's text. */
  nest(text: string): NestedText;
}

const FLAGS = ['bold', 'dim', 'italic', 'underline', 'blink', 'inverse', 'hidden', 'strike'];
/** The widgets' names for colors. A string outlasts a change of theme, so they stand for what follows it. */
const ROLES = /* @__PURE__ */ new Map([
  ['good', 'green'],
  ['warning', 'yellow'],
  ['danger', 'red'],
  ['accent', 'cyan'],
  ['muted', 'dim'],
]);
/** Tags that have been read, since a browser makes a canvas to look up each name. */
const remembered = /* @__PURE__ */ new BoundedCache<string, Style | null>(1024);
// biome-ignore lint/suspicious/noControlCharactersInRegex: it finds the escapes that set a style.
const STYLE_ESCAPE = /(\x1b\[[\d;:]*m)/;
/** A style's escape, `[[`, what may be a tag, `{{`, `}}`, or a placeholder. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the bracket of an escape starts no tag.
const TOKEN = /(\x1b\[[\d;:]*m|\[\[|\[[/#a-z][#\w ]{0,99}\]|\{\{|\}\}|\{[\p{L}_$][\p{L}\p{N}_$]{0,99}\})/u;

/** Control characters become the symbols that `cli.print` shows. Line ends and tabs stay. */
function plain(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/[^\P{Cc}\n\t]/gu, (char) => String.fromCharCode(printable(char.charCodeAt(0))));
}

function keepingStyles(text: string): string {
  return text
    .split(STYLE_ESCAPE)
    .map((piece, at) => (at % 2 ? piece : plain(piece)))
    .join('');
}

/** Names are in lower case, so that `[Gold]` and `[Tan]` stay text. */
function isColor(word = ''): boolean {
  if (word === 'default' || (COLOR_NAMES as readonly string[]).includes(word)) return true;
  return (
    /^([a-z]{3,}|#[\da-fA-F]{3}|#[\da-fA-F]{6})$/.test(word) && readCssColor(word.toLowerCase())?.[3] === 1
  );
}

/** The style that the words of a tag name, if all of them do. */
function readTag(tag: string): Style | undefined {
  const words = tag.split(' ');
  const style: Record<string, string | boolean | null> = {};
  for (let at = 0; at < words.length; at++) {
    const isBackground = words[at] === 'on';
    const given = words[isBackground ? ++at : at];
    const word = ROLES.get(given) ?? given;
    const isFlag = !isBackground && FLAGS.includes(word);
    const key = isFlag ? word : isBackground ? 'bg' : 'fg';
    if (key in style || !(isFlag || isColor(word))) return undefined;
    style[key] = isFlag || (word === 'default' ? null : word);
  }
  return style;
}

function styleOf(tag: string): Style | null {
  const known = remembered.get(tag);
  return known === undefined ? remembered.add(tag, readTag(tag) ?? null, 1) : known;
}

/** Collects text under the tags that are open. */
class Writer {
  private readonly open: { tag: string; style: Style }[] = [];
  private done = '';
  private run = '';

  addValue(value: unknown): void {
    this.run += value instanceof NestedText ? keepingStyles(String(value)) : plain(String(value));
  }

  addSource(source: string, values?: object): void {
    for (const [at, token] of source.split(TOKEN).entries()) {
      const name = token.slice(1, -1);
      if (at % 2 === 0) this.run += plain(token);
      else if (token === '[[') this.run += '[';
      else if (token[0] === '[') this.addTag(name);
      else if (token[0] === '\x1b' || !values) this.run += token;
      else if (name === '') this.run += token[0];
      else this.addValue(lookUp(values, name, source));
    }
  }

  finish(): string {
    if (this.run !== '') this.done += styled(this.run, this.open.at(-1)?.style ?? {});
    this.run = '';
    return this.done;
  }

  private addTag(tag: string): void {
    const last = this.open.at(-1);
    const closes = last && (tag === '/' || tag === `/${last.tag}`);
    const style = closes ? undefined : styleOf(tag);
    if (closes || style) this.finish();
    else this.run += `[${tag}]`;
    if (closes) this.open.pop();
    if (style) this.open.push({ tag, style: { ...last?.style, ...style } });
  }
}

function lookUp(values: object, name: string, source: string): unknown {
  const isInherited = name in Object.prototype && !Object.hasOwn(values, name);
  const value: unknown = Reflect.get(values, name);
  if (name in values && !isInherited && typeof value !== 'function') return value;
  const known = Object.keys(values).join(', ') || 'none';
  throw new PixtermError(`There is no value for {${name}} in ${quote(source)}. Known: ${plain(known)}.`);
}

function format(source: TemplateStringsArray | string, ...values: unknown[]): string {
  const writer = new Writer();
  if (typeof source === 'string') {
    const [named] = values;
    if (named !== undefined && (typeof named !== 'object' || !named))
      throw new PixtermError(
        `markup takes its values as an object, such as { name: 'orc' }, not ${quote(named)}.`,
      );
    writer.addSource(source, named);
  } else if (Array.isArray(source?.raw)) {
    for (const [at, part] of source.entries()) {
      if (at > 0) writer.addValue(values[at - 1]);
      // JavaScript gives a tag `undefined` for a part with a backslash that it cannot read.
      writer.addSource(part ?? source.raw[at]);
    }
  } else {
    throw new PixtermError(`markup takes a template or a string, not ${quote(source)}.`);
  }
  return writer.finish();
}

/** Turns tags such as `[red]orc[/]` and `[bold white on blue]` into styled text, for `write`, the typesetter and widgets. */
export const markup: Markup = /* @__PURE__ */ Object.assign(format, {
  nest: (text: string): NestedText => new NestedText(String(text)),
});
