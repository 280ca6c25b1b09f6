/** White space or a comment, a string, a word or a private name, or any other character. */
const TOKEN =
  /\s+|\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'|#?[\p{ID_Continue}$]+|\+\+|--|[\s\S]/uy;
const REGEXP_REST = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
const TEMPLATE_REST = /(?:\\[\s\S]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const BLANK = /^(\s|\/[/*])/;
/** A slash after one of these tokens divides. After any other it starts a regular expression. */
const ENDS_A_VALUE =
  /^(?!(return|typeof|case|else|in|of|void|yield|await)$)([\p{ID_Continue}$#"'`)\]]|\+\+|--)/u;
const MODIFIER = /^(get|set|async|accessor|\*)$/;

/** The tokens of some code, with a backtick for each regular expression and each piece of a template. */
function* tokensOf(source: string): Generator<[token: string, depth: number]> {
  const open: string[] = [];
  let at = 0;
  let last = '';
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const found = pattern.exec(source)?.[0] ?? '';
    at += found.length;
    return found;
  };
  while (at < source.length) {
    let token = take(TOKEN);
    if (BLANK.test(token)) continue;
    const closed = /^[)\]}]$/.test(token) ? open.pop() : undefined;
    if (token === '`' || closed === '${') token = take(TEMPLATE_REST).endsWith('{') ? '${' : '`';
    else if (token === '/' && !ENDS_A_VALUE.test(last) && take(REGEXP_REST)) token = '`';
    yield [token, open.length];
    if (/^([([]|\$?\{)$/.test(token)) open.push(token);
    last = token;
  }
}

/**
 * The first `#private` member that a class's source gives its objects. Only the source can tell, since nothing
 * lists such members. Text such as `'#fff'` or `'#..#'` is common in games, so a plain search would not do.
 */
export function privateNameIn(source: string): string | undefined {
  if (!source.includes('#')) return undefined;
  let last = '';
  for (const [token, depth] of tokensOf(source)) {
    if (depth === 1 && token.startsWith('#') && last !== '.' && last !== 'static') return token;
    if (last !== 'static' || !MODIFIER.test(token)) last = token;
  }
  return undefined;
}
