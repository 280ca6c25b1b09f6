import { expect, test } from 'vitest';
import { CLI, Game, Screen } from '../../entries/core.ts';
import { launch, matchers } from '../../entries/testing.ts';
import { drawTextSprites } from '../../entries/text.ts';
import { probe } from './probe.fixture.ts';

expect.extend(matchers);

function screen(text) {
  const cli = new CLI({ columns: 12, rows: 4 });
  cli.write(text);
  return cli;
}

test('toMatchScreen takes rows, a text or an indented template', async () => {
  const run = await launch(
    probe({
      render() {
        this.cli.write('\n#.#\n @');
      },
    }).createGame,
  );
  expect(run).toMatchScreen(['', '#.#  ', ' @']);
  expect(run).toMatchScreen(run.text());
  expect(run).toMatchScreen(`

    #.#
     @
  `);
  expect(run).not.toMatchScreen(['', '#.#']);
  expect(run).not.toMatchScreen(['', '#.#', ' @', '', 'below the grid']);
});

test('a failure draws both screens and marks the cells that differ', () => {
  expect(() => expect(screen('日 a\nsame')).toMatchScreen(['本 b', 'same'])).toThrow(
    [
      'The screen differs in 3 cells.',
      'Expected:',
      '    ┌────┐',
      '  0 │本 b│',
      '     ^^ ^',
      '  1 │same│',
      '    └────┘',
      'Received:',
      '    ┌────┐',
      '  0 │日 a│',
      '     ^^ ^',
      '  1 │same│',
      '    └────┘',
    ].join('\n'),
  );
});

test('toShow finds text, patterns and styles, and marks the nearest miss', () => {
  const cli = screen('Go (1)\nScore 12\n\x1b[1;31mGo\x1b[0m!');
  expect(cli).toShow('Go (1)');
  expect(cli).toShow(/^Score \d+$/);
  expect(cli).toShow('Go', { fg: 'red', bold: true });
  expect(() => expect(cli).toShow('Score 13')).toThrow('  1 │Score 12│\n            ^\n');
  expect(() => expect(cli).not.toShow('12')).toThrow('  1 │Score 12│\n           ^^\n');
  expect(() => expect(cli).toShow('Go!', { fg: 'red' })).toThrow(
    /found \{"fg":null\}[\s\S]*│Go! {5}│\n {7}\^\n/,
  );
  expect(() => expect(Promise.resolve()).toShow('x')).toThrow(/await missing/);
});

test('text drawn as sprites can be read, awaited and matched', async () => {
  class Story extends Screen {
    render() {
      if (this.game.time > 0.1) drawTextSprites(this.game, 'The café was empty.', 0.5, 0.5, { width: 10 });
    }
  }
  const run = await launch(() => {
    const game = new Game();
    game.switchScreen(Story);
    return game;
  });
  expect(run).not.toShow('empty');
  await run.until(/was empty/);
  expect(run).toShow('café was');
  expect(run).not.toShow('café', { bold: true });
  expect(run.spriteTexts()).toEqual(['The café was empty.']);
});
