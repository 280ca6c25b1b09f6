import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { privateNameIn } from './private-names.ts';

/** What a real parser finds. */
function judge(source) {
  const { program, errors } = parseSync('a.js', `(${source})`, { preserveParens: false });
  expect(errors).toEqual([]);
  const members = program.body[0].expression.body.body;
  const found = members.find((member) => member.key?.type === 'PrivateIdentifier' && !member.static);
  return found && `#${found.key.name}`;
}

const DECOYS = [
  `color = '#fff'; map = "#..#.#a";`,
  `a = 'it\\'s #a {'; b = "\\\\";`,
  '// #a {\n /* #b ( */',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is source code.
  'a = `#a ${{ b: `#c ${1} {` }.b} #d \\` $ [`;',
  `a = /#a[/{'"]\\/#b/g;`,
  `a(b) { return /[{"]/.test(b); }`,
  `a(b) { return b / 2 + '/' + (b) / 2 + '/{' + b++ / 2 + '/{'; }`,
  'static #count = 0; id = A.#count++;',
  'static async *#a() {} static get #b() {}',
  'a() { return class { #inner; }; }',
  'static; get() {}',
];

test.each(['', '#hp = 1;', '#é;', '#step() {}', 'get #hp() {}', 'async *#walk() {}'])(
  'the member "%s" is told from text that looks like one',
  (member) => {
    for (const decoy of DECOYS) {
      const source = `class A extends mix({ a: '#a' }) { ${decoy} ${member} }`;
      expect(judge(source) === undefined).toBe(member === '');
      expect(privateNameIn(source), source).toBe(judge(source));
    }
  },
);
