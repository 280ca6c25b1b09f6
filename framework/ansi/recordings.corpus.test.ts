import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpusPath } from '../../tools/repo/test-support/corpus.ts';
import { Random } from '../game/random.ts';
import { CLI } from './cli.ts';

const FLAGS = {
  b: 'bold',
  d: 'dim',
  i: 'italic',
  u: 'underline',
  k: 'blink',
  r: 'inverse',
  h: 'hidden',
  s: 'strike',
};
const names = readdirSync(corpusPath('ansi')).filter((name) => name.endsWith('.ansi'));

function stylesOf(cli) {
  const styles = {};
  for (let y = 0; y < cli.rows; y++) {
    for (let x = 0; x < cli.columns; x++) {
      const cell = cli.cell(x, y);
      const flags = Object.keys(FLAGS).filter((letter) => cell[FLAGS[letter]]);
      if (cell.fg !== null || cell.bg !== null || flags.length)
        styles[`${x},${y}`] = [cell.fg, cell.bg, flags.sort().join('')];
    }
  }
  return styles;
}

test('the corpus has its recordings', () => expect(names.length).toBeGreaterThanOrEqual(20));

describe.each(names)('%s', (name) => {
  const bytes = readFileSync(corpusPath('ansi', name));
  const expected = JSON.parse(readFileSync(corpusPath('ansi', name.replace(/ansi$/, 'json')), 'utf8'));
  const random = new Random(name);
  const styles = {};
  for (const [y, x, length, fg, bg, flags] of expected.runs) {
    for (let i = 0; i < length; i++) styles[`${x + i},${y}`] = [fg, bg, [...flags].sort().join('')];
  }

  test.each([
    ['whole', () => bytes.length],
    ['a byte at a time', () => 1],
    ['cut at random', () => random.int(1, 40)],
  ])('written %s', (_, nextLength) => {
    const cli = new CLI({ convertEol: false });
    for (let at = 0, end = 0; at < bytes.length; at = end) {
      end = at + nextLength();
      cli.write(bytes.subarray(at, end));
    }
    expect(cli.lines()).toEqual(expected.lines);
    expect(stylesOf(cli)).toEqual(styles);
    expect(cli.cursor).toEqual(expected.cursor);
  });
});
