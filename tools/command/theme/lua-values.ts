/** A string that a script assigns, or else the expression that stands in its place. */
export interface LuaValue {
  value: string;
  line: number;
}

const TOKEN =
  /--\[(=*)\[[\s\S]*?(?:\]\1\]|$)|--.*|\[(=*)\[[\s\S]*?(?:\]\2\]|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|\w+|[=~<>]=|\.\.|\S|\n/g;
/** No table of colors lies deeper, and a path grows with its depth. */
const DEEPEST = 8;

function tokensOf(text: string): LuaValue[] {
  let line = 1;
  return [...text.matchAll(TOKEN)].flatMap(([value]) => {
    const token = { value, line };
    line += value.split('\n').length - 1;
    return value === '\n' || value.startsWith('--') ? [] : [token];
  });
}

/**
 * The strings that a Lua script assigns, found without running it. Each is under its path, whose keys are joined
 * by NUL: `config.colors = { ansi = { red } }` gives config, colors, ansi and 1 the value that `red` has then.
 */
export function readLuaValues(text: string): Map<string, LuaValue> {
  const tokens = tokensOf(text);
  const values = new Map<string, LuaValue>();
  const tables: { path: string[]; items: number }[] = [];
  let at = 0;
  const peek = (ahead = 0): string => tokens[at + ahead]?.value ?? '';
  const isString = (token: string): boolean => /^["']/.test(token);

  /** Reads `a.b["c"]`, or a table's `["c"]`. */
  function readPath(): string[] {
    const path = /^[a-z_]/i.test(peek()) ? [tokens[at++].value] : [];
    while (path.length < DEEPEST) {
      const isIndex = peek() === '[' && peek(2) === ']';
      if (!isIndex && (peek() !== '.' || path.length === 0)) break;
      path.push(isString(peek(1)) ? peek(1).slice(1, -1) : peek(1));
      at += isIndex ? 3 : 2;
    }
    return path;
  }

  function readValue(path: string[]): void {
    if (peek() === '{') {
      tables.push({ path: path.length < DEEPEST ? path : [], items: 0 });
      at++;
      return;
    }
    const [start, { line } = { line: 0 }] = [at, tokens[at]];
    const literal = isString(peek()) ? tokens[at++].value.slice(1, -1) : undefined;
    const known = literal ?? values.get(readPath().join('\0'))?.value;
    const isComputed = known === undefined || /^([(:]|\.\.|and|or)$/.test(peek());
    const written = tokens.slice(start, at).map(({ value }) => value);
    if (at > start) values.set(path.join('\0'), { value: isComputed ? `${written.join('')}…` : known, line });
  }

  while (at < tokens.length) {
    const [start, table] = [at, tables.at(-1)];
    const path = readPath();
    if (path.length > 0 && peek() === '=') {
      at++;
      readValue([...(table?.path ?? []), ...path]);
      continue;
    }
    at = start;
    if (table && /^[{,;]$/.test(peek(-1)) && peek() !== '}')
      readValue([...table.path, String(++table.items)]);
    else if (peek() === '{') readValue([String(at)]);
    else if (peek() === '}') tables.pop();
    if (at === start) at += 1;
  }
  return values;
}
