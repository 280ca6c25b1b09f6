import fc from 'fast-check';
import { Screen, styled } from 'pixterm';
import { Layer } from 'pixterm/map';
import { Button, showAlert, Tooltip, themeColors } from 'pixterm/widgets';
import { expect, test } from 'vitest';
import { pixelsOf } from '../layer/layer.fixture.ts';
import { show } from './widgets.fixture.ts';

const showTip = (draw, options) =>
  show((screen) => new Tooltip(screen), {
    columns: 20,
    rows: 7,
    draw: ([tip], screen) => draw(tip, screen),
    ...options,
  });
const trimmed = (run) => run.lines().map((line) => line.trimEnd());

test('it stands above its anchor, and covers what is drawn after it', async () => {
  const { run } = await showTip((tip, { cli }) => {
    tip.draw({ x: 9, y: 4 }, 'An orc.', { title: 'Foe' });
    cli.fill(0, 2, 20, 1, '.');
    cli.put(9, 4, 'o');
  });
  expect(trimmed(run).slice(0, 5)).toEqual([
    '',
    '    ╭─ Foe ───╮',
    '....│ An orc. │.....',
    '    ╰─────────╯',
    '         o',
  ]);
});

test.each([
  ['bottom', [7, 4]],
  ['right', [10, 2]],
  ['left', [4, 2]],
])('it can prefer the %s', async (side, [x, y]) => {
  const { run } = await showTip((tip) => tip.draw({ x: 9, y: 3 }, 'a', { side }));
  expect(run.lines()[y].indexOf('╭')).toBe(x);
});

test('wherever the anchor is, the box is whole, touches it and is not over it', async () => {
  let draw = () => {};
  const { run } = await showTip((...given) => draw(...given), { columns: 30, rows: 12 });
  const whole = (min, max) => fc.integer({ min, max });
  const anchors = fc.record({ x: whole(0, 29), y: whole(0, 11), width: whole(1, 12), height: whole(1, 5) });
  const sides = fc.constantFrom('top', 'bottom', 'left', 'right');
  const property = fc.asyncProperty(anchors, sides, whole(1, 90), async (anchor, side, words) => {
    draw = (tip) => tip.draw(anchor, 'word '.repeat(words).trim(), { side });
    await run.step();
    const lines = run.lines();
    const [top, bottom] = ['╭', '╯'].map((corner) => lines.findIndex((line) => line.includes(corner)));
    const [left, right] = [lines[top].indexOf('╭'), lines[bottom].indexOf('╯')];
    const across = Math.max(left - (anchor.x + anchor.width), anchor.x - right - 1);
    const down = Math.max(top - (anchor.y + anchor.height), anchor.y - bottom - 1);
    expect(Math.max(across, down)).toBe(0);
    const isWhole = run.text().split('word').length - 1 === words;
    expect(isWhole || (words > 10 && run.text().includes('…'))).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('styled and wide text wraps, in the colors of the theme', async () => {
  const { run, game } = await showTip((tip) =>
    tip.draw({ x: 0, y: 0 }, `${styled('竜竜竜', { fg: '#ff0000' })}竜 ab`, { wrapWidth: 7 }),
  );
  expect(trimmed(run).slice(1, 5)).toEqual(['╭────────╮', '│ 竜竜竜 │', '│ 竜 ab  │', '╰────────╯']);
  const { surface, text } = themeColors(game.cli);
  expect([game.cli.cell(2, 2), game.cli.cell(5, 3)]).toMatchObject([
    { fg: '#ff0000', bg: surface },
    { fg: text, bg: surface },
  ]);
});

test("with ansi: false, a player's escapes are not obeyed", async () => {
  const { run } = await showTip((tip) => tip.draw({ x: 0, y: 0 }, '\x1b[8mx', { ansi: false }));
  expect(run.text()).toContain('[8mx');
});

test('an anchor in a view is counted from the view', async () => {
  const { run } = await showTip((tip, { cli }) => tip.draw(cli.view(10, 3, 5, 3).view(1, 1, 1, 1), 'a'));
  expect(run.lines()[3].indexOf('╰')).toBe(9);
});

test.each([
  ['no anchor', undefined, 'a'],
  ['no text', { x: 5, y: 5 }, undefined],
  ['an empty text', { x: 5, y: 5 }, []],
  ['a pointer that has not been over the grid', { x: -1, y: -1 }, 'a'],
  ['an anchor at NaN', { x: Number.NaN, y: 1 }, 'a'],
  ['an anchor that leaves no room', { x: 1, y: 1, width: 18, height: 5 }, 'a'],
])('nothing shows for %s', async (_, anchor, text) => {
  const { run } = await showTip((tip) => tip.draw(anchor, text));
  expect(run.text().trim()).toBe('');
});

test('it covers layers, their sprites and the sprites of its screen, and no more of them', async () => {
  const layer = new Layer({ columns: 20, rows: 7 });
  layer.fill(0, 0, 20, 7, '█', { fg: '#ff0000' });
  const { run } = await showTip((tip, { cli, game }) => {
    tip.draw({ x: 2, y: 0 }, 'a');
    layer.draw(cli);
    layer.sprites.fill(0, 0, 20, 7, { fg: '#ff0000' });
    game.sprites.fill(0, 0, 80, 112, { fg: '#ff0000' });
  });
  const { at, width, height } = pixelsOf(run);
  const wrong = [];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      if ((String(at(x, y)) === '255,0,0') === (x < 40 && y >= 16 && y < 64)) wrong.push([x, y]);
  expect(wrong).toEqual([]);
});

test('on a transparent screen, it covers the sprites of that screen and of the one below', async () => {
  const fill = (game) => game.sprites.fill(0, 0, 160, 112, { fg: '#ff0000' });
  const { run, game } = await showTip(() => {}, { draw: (_, screen) => fill(screen.game) });
  void game.pushScreen(
    class extends Screen {
      transparent = true;
      tip = new Tooltip(this);
      render() {
        this.tip.draw({ x: 2, y: 0 }, 'a');
        fill(game);
      }
    },
  );
  await run.step();
  const { at } = pixelsOf(run);
  expect([at(10, 40), at(40, 40)].map((color) => String(color) === '255,0,0')).toEqual([false, true]);
});

async function showButtons() {
  const pressed = [];
  const state = { count: 2 };
  const shown = await show(
    (screen) => [
      new Tooltip(screen),
      ...['One', 'Two'].map((name) => new Button(screen, name, () => pressed.push(name))),
    ],
    {
      rows: 9,
      draw([tip, ...buttons]) {
        for (const [at, button] of buttons.entries()) {
          tip.draw(button, ['First', 'Second'][at], { side: 'bottom' });
          if (at < state.count) button.draw({ x: 0, y: at * 2, width: 9, height: 1 });
        }
      },
    },
  );
  return { ...shown, pressed, state, note: () => /First|Second/.exec(shown.run.text())?.[0] };
}

test("a widget's note follows the focus or the pointer, whichever moved last", async () => {
  const { run, note, state } = await showButtons();
  const point = async (x, y) => {
    await run.send({ type: 'pointermove', x, y, button: 0 });
    return note();
  };
  expect(note()).toBe('First');
  await run.press('Tab');
  expect(note()).toBe('Second');
  expect([await point(1, 0), await point(20, 8)]).toEqual(['First', undefined]);
  await run.press('Tab');
  expect([note(), await point(1, 2)]).toEqual(['First', 'Second']);
  state.count = 1;
  await run.step();
  expect(note()).toBeUndefined();
});

test('a tap goes through it, and moves it', async () => {
  const { run, note, pressed } = await showButtons();
  expect(run.text()).not.toContain('Two');
  await run.click(1, 2);
  expect([pressed, note()]).toEqual([['Two'], 'Second']);
});

test('it hides under a dialog', async () => {
  const { run, game } = await showTip((tip) => tip.draw({ x: 0, y: 0 }, 'Note'), { columns: 60, rows: 24 });
  void showAlert(game, 'Hi');
  await run.step();
  expect(run.text()).not.toContain('Note');
  await run.press('Escape');
  expect(run.text()).toContain('Note');
});

test('screen readers hear a note once, when it has stayed', async () => {
  let note = ({ time }) => [{ x: Math.floor(time * 10), y: 0 }, `Tile ${Math.floor(time * 10)}`];
  const { run } = await showTip((tip, { game }) => tip.draw(...note(game)));
  await run.wait(1.5);
  expect(run.announcements).toEqual([]);
  note = ({ time }) => [{ x: Math.floor(time), y: 1 }, styled('Asleep', { bold: true }), { title: 'Orc' }];
  await run.wait(3);
  expect(run.announcements).toEqual(['Orc: Asleep']);
  note = ({ time }) => [{ x: 0, y: 0 }, `Lit for ${Math.floor(time * 60)}`];
  await run.wait(3);
  expect(run.announcements).toEqual(['Orc: Asleep', expect.stringMatching(/^Lit for \d+$/)]);
});

test('mistakes are named', async () => {
  const { widget: tip } = await showTip(() => {});
  expect(() => new Tooltip(Screen)).toThrow('new Tooltip(this)');
  expect(() => tip.draw('An orc', { x: 0, y: 0 })).toThrow(
    'a rectangle, a cell or a widget first, not "An orc"',
  );
  expect(() => tip.draw(undefined, 'a', { side: 'up' })).toThrow(/side.*"up"/);
  expect(() => tip.draw(undefined, 'a', { wrapWidth: 0 })).toThrow('wrapWidth must be');
});
