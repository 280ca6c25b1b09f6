import fc from 'fast-check';
import { CLI, Game, markup, Screen, styled, TextConsole } from 'pixterm';
import { launch } from 'pixterm/testing';
import { layoutText } from 'pixterm/text';
import { drawLabel } from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';

const RUNS = { seed: 11, numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

function show(text) {
  const cli = new CLI({ columns: 60, rows: 2 });
  cli.write(text, 0, 0);
  return cli;
}

test.each([
  ['red', { fg: 1 }],
  ['brightBlue', { fg: 12 }],
  ['danger', { fg: 1 }],
  ['muted', { dim: true, fg: null }],
  ['orange', { fg: '#ffa500' }],
  ['#F80', { fg: '#ff8800' }],
  ['on #102030', { fg: null, bg: '#102030' }],
  ['bold underline white on good', { bold: true, underline: true, fg: 7, bg: 2 }],
])('[%s] styles what it encloses, and no more', (tag, style) => {
  const cli = show(markup(`[${tag}]a[/]b[${tag}]c[/${tag}]d[${tag}]e`).concat('f'));
  expect(cli.lines()[0]).toBe('abcdef');
  for (const x of [0, 2, 4]) expect(cli.cell(x, 0)).toMatchObject(style);
  for (const x of [1, 3, 5]) expect(cli.cell(x, 0)).toEqual({ ...cli.cell(9, 0), char: 'abcdef'[x] });
});

test.each(
  `[1] [x] [Esc] [Gold] [] [/] [/red] [#12] [#1234] [on] [fg] [on bg] [on bold] [red blue] [red ] [rde] [transparent]
[constructor] [menu] [red {name} }}`.split(/(?<=[\]}])\s/),
)('%s stays as it is', (text) => {
  expect(markup(text)).toBe(text);
});

test('tags nest, [default] undoes a color, and [[ is a bracket', () => {
  const cli = show(markup`[red on blue]a[bold default]b[/]c[/][[red][[[green]Q[/]]`);
  expect(cli.lines()[0]).toBe('abc[red][Q]');
  expect([0, 1, 2, 3, 9, 10].map((x) => cli.cell(x, 0))).toMatchObject([
    { fg: 1, bg: 4, bold: false },
    { fg: null, bg: 4, bold: true },
    { fg: 1, bg: 4, bold: false },
    { fg: null, bg: null },
    { fg: 2 },
    { fg: null },
  ]);
});

describe('values', () => {
  test('cannot open, close or complete a tag or an escape', () => {
    expect(markup`[${'red'}]a ${'[red]'} ${'\x1b[2J'} \x1b${'[31m'} ${'\x9b31m\r'}`).toBe(
      '[red]a [red] ␛[2J ␛[31m \ufffd31m␍',
    );
    expect(markup`[red]${'[/]'}[/]`).toBe('\x1b[31m[/]\x1b[0m');
  });

  test('keep their styles only when nested, and the outer style continues after them', () => {
    const orc = markup`[green]o[/]`;
    const cli = show(styled(markup`[bold red]a${markup.nest(orc)}b[/]c`, { bg: 'blue' }));
    expect([0, 1, 2, 3].map((x) => cli.cell(x, 0))).toMatchObject([
      { char: 'a', fg: 1, bold: true, bg: 4 },
      { char: 'o', fg: 2, bold: true, bg: 4 },
      { char: 'b', fg: 1, bold: true, bg: 4 },
      { char: 'c', fg: null, bold: false, bg: 4 },
    ]);
    expect(markup`${orc}`).toBe('␛[32mo␛[0m');
    expect(markup('{orc}', { orc: markup.nest(`${orc}\x1b[2J`) })).toBe(`${orc}␛[2J`);
  });

  test('fill placeholders once, from fields and getters', () => {
    class Orc {
      größe = 0;
      get name() {
        return '{größe}[red]';
      }
    }
    expect(markup('{name} {größe} {{name}} { x }', new Orc())).toBe('{größe}[red] 0 {name} { x }');
  });

  test.each(['nmae', 'constructor', '__proto__', 'toString'])('{%s} is an error that names it', (name) => {
    expect(() => markup(`Hi {${name}}`, { name: 'Bo' })).toThrow(
      `There is no value for {${name}} in "Hi {${name}}". Known: name.`,
    );
  });

  test('a missing text and values that are no object are errors', () => {
    expect(() => markup(undefined)).toThrow('a template or a string, not undefined');
    expect(() => markup('{0}', 'orc')).toThrow('values as an object');
  });
});

test('the result wraps in a layout, a label and a console', async () => {
  const text = markup`[red]big ${'[x]'} orc[/] dies`;
  expect(layoutText(text, { width: 8 }).lines.map((line) => line.text.trim())).toEqual([
    'big [x]',
    'orc dies',
  ]);
  const label = new CLI({ columns: 8, rows: 2 });
  drawLabel(label, { x: 0, y: 0, width: 8, height: 2 }, text);
  const run = await launch(() => {
    const game = new Game({ columns: 10, rows: 4 });
    game.switchScreen(
      class extends Screen {
        term = new TextConsole(this);
        onEntry() {
          this.term.print(text);
        }
      },
    );
    return game;
  });
  await run.wait(1);
  for (const cli of [label, run.game.cli]) {
    expect(cli.cell(0, 1)).toMatchObject({ char: 'o', fg: 1 });
    expect(cli.cell(4, 1).char).toBe('d');
    expect(cli.cell(4, 1).fg).not.toBe(1);
  }
  run.stop();
});

describe('fuzzing', () => {
  const PIECES = [
    '[',
    ']',
    '[[',
    '/',
    '[/]',
    '[red]',
    'red',
    'on ',
    ' ',
    '#f80',
    '{',
    '}',
    '{v}',
    'v',
    '31m',
    '0m',
    '\\',
  ];
  const CONTROLS = ['\x1b', '\x1b[', '\x1b[0m', '\x1b[2J', '\x1b]0;', '\x9b', '\x07', '\x0e', '\r', '\b'];
  const noise = (pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
  const hostile = noise([...PIECES, ...CONTROLS]);
  const TAGS = {
    red: { fg: 1 },
    '#123456': { fg: '#123456' },
    'on blue': { bg: 4 },
    bold: { bold: true },
    'dim green': { dim: true, fg: 2 },
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.array(
      fc.oneof(
        { maxDepth: 3 },
        fc.record({ literal: noise(PIECES) }),
        fc.record({ value: hostile }),
        fc.record({ tag: fc.constantFrom(...Object.keys(TAGS)), inside: tie('tree') }),
      ),
      { maxLength: 3 },
    ),
  }));

  test('any tree of tags, escaped text and hostile values gives the cells that print() gives', () => {
    const property = (nodes) => {
      const [expected, actual] = [0, 1].map(() => new CLI({ columns: 2000, rows: 1 }));
      const values = {};
      let x = 0;
      const spell = (list, style) =>
        list
          .map(({ literal, value, tag, inside }) => {
            if (tag) return `[${tag}]${spell(inside, { ...style, ...TAGS[tag] })}[/]`;
            x += expected.print(literal ?? value, x, 0, style);
            if (literal !== undefined) return literal.replace(/[[{}]/g, '$&$&');
            const name = `v${Object.keys(values).length}`;
            values[name] = value;
            return `{${name}}`;
          })
          .join('');
      actual.write(markup(spell(nodes, {}), values), 0, 0);
      for (let at = 0; at <= x; at++) expect(actual.cell(at, 0)).toEqual(expected.cell(at, 0));
    };
    fc.assert(fc.property(tree, property), RUNS);
  });

  test('any text gives no control but styles, and a value in it stays whole', () => {
    const property = (before, value, after) => {
      const parts = Object.assign([before, after], { raw: [before, after] });
      const text = markup(parts, `<${value}>`);
      expect(
        text
          .split('\x1b')
          .map((piece, at) => (at ? piece.replace(/^\[[\d;]*m|^/, (style) => (style ? '' : '\0')) : piece))
          .join(''),
      ).not.toMatch(/\p{Cc}/u);
      const typed = new CLI({ columns: 200, rows: 1 });
      typed.print(`<${value}>`, 0, 0);
      expect(layoutText(text).text).toContain(typed.lines()[0]);
    };
    fc.assert(fc.property(hostile, hostile, hostile, property), RUNS);
  });

  test('deep nesting and long runs of brackets end', () => {
    expect(markup(`${'[red]'.repeat(100_000)}a`)).toBe('\x1b[31ma\x1b[0m');
    expect(markup('[a'.repeat(200_000))).toHaveLength(400_000);
  });
});
