import { describe, expect, test } from 'vitest';
import { Screen, TextConsole } from '../../entries/core.ts';
import { key, runScript } from './console.fixture.ts';

describe('input', () => {
  test('runs a script from a question to a key', async () => {
    const run = await runScript(async (out) => {
      out.print(`Welcome, ${await out.input('Name? ', { maxLength: 3 })}.`);
      return [await out.readKey(), await out.input()];
    });
    await run.game.type('Adam\nqz\n');
    expect(run.game.lines()).toEqual(['Name? Ada', 'Welcome, Ada.', 'z', '']);
    expect(run.result).toEqual(['q', 'z']);
  });

  test('stopWaiting ends a timed question with the line so far, and a wait for a key with none', async () => {
    const run = await runScript(async (out, screen) => {
      screen.every(1, () => out.stopWaiting());
      return [await out.input('Quick! '), await out.readKey(), await out.input('> ')];
    });
    await run.game.type('ru');
    await run.game.step(130);
    await run.game.type('ok\n');
    await run.game.step(120);
    expect(run.result).toEqual(['ru', '', 'ok']);
    expect(run.game.lines()).toEqual(['Quick! ru', '> ok', '', '']);
  });

  test('edits in place anywhere, and leaves what is around it', async () => {
    const run = await runScript((out) => {
      out.printAt('[        ]', 4, 2);
      out.moveCursor(5, 2);
      return out.input('', { newline: false });
    });
    await run.game.type('wrong');
    await run.game.press('Escape');
    await run.game.type('ac');
    await run.game.press('ArrowLeft', 'b');
    expect(run.game.game.cli.cursor).toEqual({ x: 7, y: 2 });
    await run.game.press('Enter');
    expect([run.result, run.game.lines()[2], run.out.cursor]).toEqual([
      'abc',
      '    [abc     ]',
      { x: 8, y: 2 },
    ]);
  });

  test('wraps and scrolls a long line on the last row', async () => {
    const run = await runScript((out) => out.input('1\n2\n3\n> '));
    await run.game.paste('abcdefghijklmnopqrstu');
    expect(run.game.lines()).toEqual(['2', '3', '> abcdefghijklmnopqr', 'stu']);
    await run.game.press('Enter');
    expect(run.game.lines()).toEqual(['3', '> abcdefghijklmnopqr', 'stu', '']);
  });

  test('recalls earlier lines, and says them', async () => {
    const run = await runScript(async (out) => [await out.input(), await out.input()]);
    await run.game.type('look\n');
    await run.game.press('ArrowUp', 'Enter');
    expect([run.result, run.game.announcements]).toEqual([['look', 'look'], ['look']]);
  });

  test('starts in capitals, until Caps Lock or for the first letter', async () => {
    const run = await runScript(
      async (out) => [await out.input('', { capitals: true }), await out.input('', { capitals: 'first' })],
      { statusBar: true },
    );
    await run.game.type('ab');
    expect(run.game.lines()[3]).toContain('CAPS');
    await run.game.send(key('keydown', 'CapsLock'), key('keyup', 'CapsLock'));
    await run.game.type('c\némile\n');
    expect(run.result).toEqual(['ABc', 'Émile']);
  });

  test('never lets typed escapes act, even when they are printed back', async () => {
    const run = await runScript(async (out) => out.print(await out.input()));
    await run.game.paste('\x1b[31mR\x9b2J');
    await run.game.press('Enter');
    expect(run.game.lines().slice(0, 2)).toEqual(['[31mR2J', '[31mR2J']);
    expect(run.game.cell(4, 1).fg).toBe(null);
  });

  test('keeps typing from the screen, but not Escape on an empty line', async () => {
    const { game, events } = await runScript((out) => out.input());
    await game.press('w', 'Escape', 'Escape');
    expect(
      events.filter((event) => event.type !== 'keyup').map((event) => event.key ?? event.action),
    ).toEqual(['Escape', 'cancel']);
  });

  test('puts what a timer prints above the line that is being written', async () => {
    const { game } = await runScript((out, screen) => {
      screen.after(1, () => out.print('A bell rings.'));
      return out.input('> ');
    });
    await game.type('wait');
    await game.wait(1);
    expect(game.lines()).toEqual(['A bell rings.', '> wait', '', '']);
  });

  test('refuses a second question while one is open', async () => {
    const { out } = await runScript((out) => out.input());
    expect(() => out.readKey()).toThrow('already waiting');
  });
});

test('readKey passes over modifiers, shortcuts and repeats, and takes taps, gamepads and phone keyboards', async () => {
  const run = await runScript(async (out) => [await out.readKey(), await out.readKey(), await out.readKey()]);
  await run.game.send(key('keydown', 'Shift'), key('keydown', 'a', { repeat: true }), {
    type: 'text',
    text: 'a',
  });
  await run.game.press('Ctrl+c');
  await run.game.click(1, 1);
  await run.game.press('PadLeft');
  await run.game.paste('né');
  expect(run.result).toEqual(['Enter', 'ArrowLeft', 'n']);
});

test('readKeyPress gives the place of a key beside its meaning, and no place for what is not a key', async () => {
  const run = await runScript(async (out) => {
    const presses = [];
    while (presses.length < 7) presses.push(await out.readKeyPress());
    return presses.map(({ key, code }) => [key, code]);
  });
  // On a French keyboard, z is where w is on an American one.
  await run.game.send(key('keydown', 'z', { code: 'KeyW' }), { type: 'text', text: 'z' });
  await run.game.send(key('keydown', '8', { code: 'Numpad8' }), { type: 'text', text: '8' });
  await run.game.press('Shift+a');
  await run.game.click(1, 1);
  await run.game.press('PadLeft');
  await run.game.paste('é');
  run.out.stopWaiting();
  await run.game.step();
  expect(run.result).toEqual([
    ['z', 'KeyW'],
    ['8', 'Numpad8'],
    ['A', 'KeyA'],
    ['Enter', ''],
    ['ArrowLeft', ''],
    ['é', ''],
    ['', ''],
  ]);
});

test('the status bar shows Shift and Caps Lock while they are on', async () => {
  const { game } = await runScript((out) => out.input(), { statusBar: true });
  await game.send(key('keydown', 'Shift', { shift: true, capsLock: true }));
  expect(game.lines()[3].trim()).toBe('SHIFT  CAPS');
  await game.send(key('keyup', 'Shift', { capsLock: false }));
  expect(game.lines()[3]).toBe('');
});

describe('the symbol map', () => {
  const symbols = { e: 'éèêë', E: 'ÉÈ€', a: ['à', 'â'] };

  test('steps while the modifier is held, and types when it is let go', async () => {
    const run = await runScript((out) => out.input(), { symbols, statusBar: true });
    await run.game.hold('Alt');
    await run.game.press('e', 'e');
    expect([run.game.lines()[0], run.game.lines()[3].trim()]).toEqual(['è', 'é [è] ê  ë']);
    await run.game.press('e', 'e', 'e');
    await run.game.release('Alt');
    await run.game.type('e\n');
    expect(run.result).toBe('ée');
  });

  test('has another list under Shift, or the same in capitals, and another key confirms', async () => {
    const run = await runScript((out) => out.input(), { symbols, symbolModifier: 'ctrl' });
    await run.game.hold('Control', 'Shift');
    await run.game.press('e', 'e', 'e', 'a');
    await run.game.release('Shift', 'Control');
    await run.game.press('Enter');
    expect(run.result).toBe('€À');
  });

  test("knows a key by its place under a Mac's Option, and drops what that types", async () => {
    const run = await runScript((out) => out.input(), { symbols });
    await run.game.send(key('keydown', 'å', { code: 'KeyA', alt: true }), { type: 'text', text: 'å' });
    await run.game.press('Enter');
    expect(run.result).toBe('à');
  });
});

describe('when its screen exits', () => {
  test('a waiting script ends, and a console made in onEntry is replaced at the next entry', async () => {
    const answers = [];
    let entries = 0;
    const { game } = await runScript(async (out) => answers.push(await out.input(`${++entries}? `)));
    game.game.switchScreen(class Other extends Screen {});
    await game.type('lost\n');
    game.game.switchScreen('probe');
    await game.step();
    await game.type('kept\n');
    expect([answers, game.lines()[0]]).toEqual([['kept'], '2? kept']);
  });

  test('a console that is a field keeps its content', async () => {
    class Diary extends Screen {
      out = new TextConsole(this, { statusBar: false });
      async onEntry() {
        await this.out.input('Day? ');
      }
    }
    const { game } = await runScript(() => {});
    game.game.addScreen('diary', Diary);
    for (const name of ['diary', 'probe', 'diary']) {
      game.game.switchScreen(name);
      await game.step();
    }
    expect(game.lines()).toEqual(['Day?', 'Day?', '', '']);
  });
});
