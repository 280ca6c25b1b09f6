import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { styled, TextConsole } from '../../entries/core.ts';
import { runScript } from './console.fixture.ts';

const count = (out, last) => {
  for (let line = 1; line <= last; line++) out.print(line);
};

describe('print', () => {
  test('wraps at words, also when a word is printed in two parts', async () => {
    const { game } = await runScript((out) => {
      out.print('The quick brown elep', { newline: false });
      out.print('hant jumps');
    });
    expect(game.lines()).toEqual(['The quick brown', 'elephant jumps', '', '']);
  });

  test('leaves no blank row after one that is just full', async () => {
    const { game } = await runScript((out) => out.print(`${'x'.repeat(20)}\ny`));
    expect(game.lines()).toEqual(['x'.repeat(20), 'y', '', '']);
  });

  test('has tab stops every 4 columns, or as set', async () => {
    const { game } = await runScript((out) => {
      out.print('a\tb\tc');
      out.tabSize = 6;
      out.print('a\t', { newline: false });
      out.print('b');
    });
    expect(game.lines().slice(0, 2)).toEqual(['a   b   c', 'a     b']);
  });

  test('takes colours from options, escapes and spans, and leaves them to the theme', async () => {
    const { game } = await runScript((out) => {
      out.print(`a${styled('b', { fg: 'red' })}`, { fg: 'green' });
      out.print([{ text: 'c', bg: 4 }, 'd']);
    });
    const colours = (x, y) => [game.cell(x, y).fg, game.cell(x, y).bg];
    expect([colours(0, 0), colours(1, 0), colours(0, 1), colours(1, 1)]).toEqual([
      [2, null],
      [1, null],
      [null, 4],
      [null, null],
    ]);
  });

  test('overwrites from a cursor that was set, and reports where it ends', async () => {
    const { game, out } = await runScript((out) => {
      out.print('0123456789');
      out.moveCursor(3, 0);
      out.print('漢x', { newline: false });
    });
    expect(game.lines()[0]).toBe('012漢x6789');
    expect(out.cursor).toEqual({ x: 6, y: 0 });
    out.moveCursor(99, Number.NaN);
    expect(out.cursor).toEqual({ x: 19, y: 0 });
  });

  test('printAt clips, leaves the cursor alone and shows tabs and newlines as symbols', async () => {
    const { game, out } = await runScript((out) => {
      out.print('ab', { newline: false });
      out.printAt('1\t2\n345', 15, 0);
      out.printAt('lost', 0, 4);
      out.print('c', { newline: false });
    });
    expect(game.lines()).toEqual([`abc${' '.repeat(12)}1␉2␊3`, '', '', '']);
    expect(out.cursor).toEqual({ x: 3, y: 0 });
  });

  test('announces each text once, without its escapes', async () => {
    const { game } = await runScript(
      (out) => {
        out.print(styled('Hello', { bold: true }));
        out.print();
        out.printAt('map', 0, 3);
        return out.input('Name? ');
      },
      { speed: 30 },
    );
    await game.wait(1);
    await game.type('Al\n');
    expect(game.announcements).toEqual(['Hello', 'Name?']);
  });
});

describe('scrolling', () => {
  test('goes back by Page Up, the wheel and a swipe, as far as the scrollback reaches', async () => {
    const { game } = await runScript((out) => count(out, 20), { scrollback: 8 });
    expect(game.lines()).toEqual(['18', '19', '20', '']);
    await game.press('PageUp');
    expect(game.lines()).toEqual(['15', '16', '17', '18']);
    await game.send({ type: 'wheel', x: 1, y: 1, deltaY: -99 });
    expect(game.lines()).toEqual(['10', '11', '12', '13']);
    await game.press('SwipeUp');
    expect(game.lines()[0]).toBe('13');
  });

  test('stays put while more is printed, and returns when the player types', async () => {
    const { game, out } = await runScript((out) => {
      count(out, 9);
      return out.input('> ');
    });
    await game.press('PageUp');
    out.print('10');
    await game.step();
    expect(game.lines()).toEqual(['4', '5', '6', '7']);
    await game.type('x');
    expect(game.lines()).toEqual(['8', '9', '10', '> x']);
  });

  test('clear empties the scrollback too', async () => {
    const { game } = await runScript((out) => {
      count(out, 9);
      out.clear();
      out.print('new');
    });
    await game.press('PageUp');
    expect(game.lines()).toEqual(['new', '', '', '']);
  });

  test('a new width wraps the text again, and the open prompt follows', async () => {
    const run = await runScript((out) => {
      out.print('one two three four five');
      return out.input('What now? ');
    });
    await run.game.type('go');
    await run.game.resize(12, 6);
    expect(run.game.lines()).toEqual(['one two', 'three four', 'five', 'What now? go', '', '']);
    await run.game.resize(30, 3);
    expect(run.game.lines()).toEqual(['one two three four five', 'What now? go', '']);
  });
});

describe('the typewriter', () => {
  test('shows characters at its speed, and flush waits for it', async () => {
    const run = await runScript(
      async (out) => {
        out.print('abcdefghij', { newline: false });
        await out.flush();
        return 'done';
      },
      { speed: 10 },
    );
    await run.game.wait(0.5);
    expect([run.game.lines()[0], run.result]).toEqual(['abcde', undefined]);
    await run.game.wait(0.6);
    expect([run.game.lines()[0], run.result]).toEqual(['abcdefghij', 'done']);
  });

  test('scrolls only as far as it has typed', async () => {
    const { game } = await runScript((out) => count(out, 9), { speed: 2 });
    await game.wait(4.6);
    expect(game.lines()).toEqual(['2', '3', '4', '5']);
  });

  test.each(['x', ' ', 'Enter'])('is hurried by %j, which does not answer readKey', async (name) => {
    const run = await runScript(
      (out) => {
        out.print('A long story');
        return out.readKey();
      },
      { speed: 1 },
    );
    await run.game.press(name);
    expect([run.game.lines()[0], run.result]).toEqual(['A long story', undefined]);
    await run.game.press('y');
    expect(run.result).toBe('y');
  });

  test('loses nothing that is typed ahead', async () => {
    const run = await runScript((out) => out.input('A long question? '), { speed: 1 });
    await run.game.type('no\n');
    expect(run.result).toBe('no');
  });

  test('is skipped for a player who wants less motion', async () => {
    const { game } = await runScript((out) => out.print('At once'), { speed: 1 });
    await game.send({ type: 'motion', reduced: true });
    expect(game.lines()[0]).toBe('At once');
  });
});

describe('the status bar', () => {
  test('stays while the page scrolls, and can move or go', async () => {
    const { game, out } = await runScript((out) => count(out, 9), { statusBar: true, status: 'Cave' });
    expect(game.lines()).toEqual(['8', '9', '', ' Cave']);
    out.statusBar = 'top';
    out.status = 'Hall';
    await game.step();
    expect(game.lines()).toEqual([' Hall', '8', '9', '']);
    out.statusBar = false;
    await game.step();
    expect(game.lines()).toEqual(['7', '8', '9', '']);
  });
});

test('consoles keep to their rectangles, and the last to ask or be clicked has the keys', async () => {
  const run = await runScript(
    (left, screen) => {
      const right = new TextConsole(screen, { area: { x: 10, y: 1, width: 6, height: 2 }, statusBar: false });
      left.print('aaa bbb ccc');
      return Promise.all([left.input('>'), right.input('?')]);
    },
    { area: { x: 0, y: 0, width: 8, height: 4 } },
  );
  await run.game.type('r');
  await run.game.click(0, 0);
  await run.game.type('l');
  expect(run.game.lines()).toEqual(['aaa bbb', 'ccc       ?r', '>l', '']);
  await run.game.type('\n\n');
  expect(run.result).toEqual(['l', 'r']);
});

test('whatever is done to a console, its cursor stays on the page and it draws only in its area', async () => {
  const { game, out } = await runScript(() => {}, { scrollback: 3, statusBar: true });
  const text = fc.string({ unit: fc.constantFrom(...'ab  \n\t\r漢א\u0301\x1b[m', '👩‍🚀'), maxLength: 40 });
  const number = fc.oneof(fc.integer({ min: -2, max: 12 }), fc.constantFrom(Number.NaN, 1.5, Infinity));
  const steps = [
    (t, a) => out.print(t, { newline: a > 5 }),
    (t, a, b) => out.printAt(t, a, b),
    (_, a, b) => out.moveCursor(a, b),
    (_, a, b) => Object.assign(out, { area: { x: 2, y: 1, width: a, height: b } }),
    (_, a) => Object.assign(out, { speed: a }),
    (_, a) => a === 0 && out.clear(),
    (t) => game.paste(t),
    () => game.press('PageUp'),
    () => game.press('Enter'),
  ];
  out.area = { x: 2, y: 1, width: 5, height: 3 };
  void (async () => {
    for (;;) await out.input('> ');
  })();
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...steps), text, number, number, async (step, ...values) => {
      await step(...values);
      await game.step();
      const { x, y } = out.cursor;
      expect(x >= 0 && y >= 0 && x < Math.max(1, out.columns) && y < Math.max(1, out.rows)).toBe(true);
      expect(
        game
          .lines()
          .map((line, row) => line.slice(0, row === 0 ? 20 : 2).trim())
          .join(''),
      ).toBe('');
    }),
    { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 500), endOnFailure: true },
  );
});

test('a hidden console keeps what it is given, and neither shows nor says it', async () => {
  const { game, out } = await runScript(() => {});
  out.visible = false;
  out.print('later');
  await game.step();
  expect([game.text().trim(), game.announcements]).toEqual(['', []]);
  out.visible = true;
  await game.step();
  expect(game.lines()[0]).toBe('later');
});

test.each([Number.NaN, -1, 0, 2.5, Infinity])('%s as any number of the options is harmless', async (odd) => {
  const run = await runScript(
    (out) => {
      out.print('a\tb');
      return out.input('>', { maxLength: odd });
    },
    { tabSize: odd, speed: odd, scrollback: odd },
  );
  await run.game.type('xyz\n');
  expect(run.game.text()).toMatch(/^a\s*b\n>/);
  expect(run.result).toBe(odd < Infinity ? 'xyz'.slice(0, Math.max(0, odd)) : 'xyz');
});

test('keeps no more rows than the limit, whatever is asked for', async () => {
  const { game } = await runScript(
    (out) => out.print(Array.from({ length: 10_100 }, (_, row) => row).join('\n'), { newline: false }),
    { scrollback: 1e9 },
  );
  await game.wheel(0, 0, -1e9);
  // The page's 4 rows, and 10,000 above them.
  expect(game.lines()[0]).toBe('96');
});

test('prints above a waiting prompt that is taller than the page', async () => {
  const { game, out } = await runScript((out) => out.input('a b c d e>'), {
    area: { x: 0, y: 0, width: 2, height: 2 },
    scrollback: 0,
  });
  out.print('1\n2');
  await game.step();
  expect(game.lines().slice(0, 2)).toEqual(['e>', '']);
});
