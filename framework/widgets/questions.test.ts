import {
  Dialog,
  drawLabel,
  Menu,
  showAlert,
  showConfirm,
  showMenu,
  showPrompt,
  themeColors,
} from 'pixterm/widgets';
import { expect, test, vi } from 'vitest';
import { pixelsOf } from '../layer/layer.fixture.ts';
import { contrastRatio, numbered, showBackdrop, track } from './widgets.fixture.ts';

async function open(ask, options) {
  const shown = await showBackdrop(options);
  const answer = track(ask(shown.game));
  await shown.run.step();
  return { answer, ...shown };
}

/** Presses keys, and clicks any text that is marked with `@`. */
async function perform(run, inputs) {
  for (const input of inputs) await (input.startsWith('@') ? run.click(input.slice(1)) : run.press(input));
}

test('an alert floats over the screen below, which fades and hears nothing', async () => {
  const { run, game, heard, answer } = await open(
    (game) => showAlert(game, 'The bridge is out.', { title: 'Halt' }),
    { columns: 34, rows: 9 },
  );
  expect(run).toMatchScreen([
    'Below',
    ' ╭─ Halt ───────────────────────╮',
    ' │                              │',
    ' │  The bridge is out.          │',
    ' │                              │',
    ' │           ›  OK  ‹           │',
    ' │                              │',
    ' ╰──────────────────────────────╯',
    '',
  ]);
  const { background, text } = themeColors(game.cli);
  expect(contrastRatio(run.cell(0, 0).fg, background)).toBeLessThan(contrastRatio(text, background) / 2);
  await run.press('ArrowUp');
  await run.click('bridge');
  expect(answer.value).toBe('pending');
  await run.press('Enter');
  expect([answer.value, heard, run.text().trim()]).toEqual([undefined, [], 'Below']);
  expect(run.announcements).toEqual(['Halt. The bridge is out. OK, button']);
});

test.each([
  [['Enter'], true],
  [['PadA'], true],
  [['@Yes'], true],
  [['ArrowRight', 'Space'], false],
  [['PadRight', 'PadA'], false],
  [['@No'], false],
  [['Escape'], false],
  [['PadB'], false],
  [['@Below'], false],
])('a confirmation answered with %j gives %s', async (inputs, expected) => {
  const { run, answer, heard } = await open((game) => showConfirm(game, 'Sure?'));
  await perform(run, inputs);
  expect([answer.value, heard]).toEqual([expected, []]);
});

test.each([
  [['!', 'Enter'], 'Ada!'],
  [['Backspace', '@OK'], 'Ad'],
  [['PadA', 'PadA', 'PadStart'], 'AdaA'],
  [['PadDown', 'PadA'], 'Ada'],
  [['!', '@Cancel'], undefined],
  [['!', 'Escape'], undefined],
])('a prompt answered with %j gives %s', async (inputs, expected) => {
  const { run, answer } = await open((game) => showPrompt(game, 'Name?', { value: 'Ada' }));
  expect(run.announcements).toEqual(['Name? text field, Ada']);
  await perform(run, inputs);
  expect(answer.value).toBe(expected);
});

test.each([
  [['ArrowDown', 'Enter'], 1],
  [['PadUp', 'PadA'], 2],
  [['@Item 2'], 1],
  [['Escape'], undefined],
])('a menu answered with %j gives %s', async (inputs, expected) => {
  const { run, answer } = await open((game) => showMenu(game, numbered(3)));
  await perform(run, inputs);
  expect(answer.value).toBe(expected);
});

test("an item's callback runs once, when the dialog has gone", async () => {
  const tops = [];
  const { run, game } = await showBackdrop();
  const below = game.screens.top;
  void showMenu(game, [{ label: 'Quit', onSelect: () => tops.push(game.screens.top) }]);
  await run.press('Enter');
  expect(tops.map((top) => top === below)).toEqual([true]);
});

test('one question can follow another, and a held key answers only the first', async () => {
  const { run, answer } = await open(async (game) => [
    await showConfirm(game, 'One?'),
    await showPrompt(game, 'Two?'),
  ]);
  await run.hold('Enter');
  await run.hold('Enter');
  await run.release('Enter');
  expect(run).toShow('Two?');
  await run.type('x\n');
  expect(answer.value).toEqual([true, 'x']);
});

test('a drag that ends outside does not close it', async () => {
  const { run, answer } = await open((game) => showAlert(game, 'Hello'));
  const { x, y } = run.find('Hello');
  await run.drag(x, y, 0, 0);
  expect(answer.value).toBe('pending');
});

test('a text that is too long scrolls, and leaves room for the choices', async () => {
  const text = numbered(200).join('\n');
  const { run, answer } = await open((game) => showMenu(game, ['Agree', 'Refuse'], { text }), { rows: 12 });
  expect(run).toShow('Refuse');
  await run.press('PadUp', 'PadDown');
  expect(run.find('Item 2').y).toBe(1);
  await run.press('PageDown');
  expect(run.find('Item 8').y).toBe(1);
  await run.wheel(30, 3, 500);
  expect(run).toShow('Item 200');
  await run.press('PadDown', 'PadA');
  expect(answer.value).toBe(0);
});

test('a long menu leaves room for its text', async () => {
  const { run } = await open((game) => showMenu(game, numbered(200), { text: 'One\nTwo' }), { rows: 12 });
  for (const text of ['One', 'Two', 'Item 1']) expect(run).toShow(text);
});

test.each([
  [20, 6],
  [3, 2],
  [1, 1],
])('a dialog can be answered on a grid of %d by %d', async (columns, rows) => {
  const { run, answer } = await open((game) => showPrompt(game, 'Who?'), { columns, rows });
  await run.press('Escape');
  expect(answer.value).toBeUndefined();
});

test('on a phone its buttons are three rows high', async () => {
  const { run, answer } = await open((game) => showConfirm(game, 'Sure?'), {
    rows: 64,
    game: { fit: 'fill' },
  });
  const { x, y } = run.find('Yes');
  await run.click(x, y + 1);
  expect(answer.value).toBe(true);
});

test("a game's own dialog gets the frame and the ways out", async () => {
  class About extends Dialog {
    render() {
      drawLabel(this.cli, this.drawFrame(5, 1, { title: 'About' }), 'Hello');
    }
  }
  const onClose = vi.fn();
  const { run } = await open((game) => game.pushScreen(About).then(onClose));
  expect(run).toShow('│  Hello  │');
  await run.press('PadB');
  expect(onClose).toHaveBeenCalledOnce();
});

test('a dialog says what is wrong when it is not given the game', () => {
  expect(() => showAlert('Hello')).toThrow('A dialog takes the game first');
});

test('a dialog hides the sprites that it covers, and fades the others', async () => {
  let hasSprites = true;
  const draw = (_, { game }) => {
    if (!hasSprites) return;
    game.sprites.put(30, 12, 'a');
    game.sprites.put(1.5, 1, 'b');
    game.sprites.put(18, 0, 'c', { scale: 12 });
  };
  const { run, game } = await showBackdrop({ draw });
  void showAlert(game, 'Over the middle');
  await run.step(2);
  expect(game.sprites.items.map(({ opacity }) => opacity < 0.5)).toEqual([true, true, true]);
  const { x, y } = run.find('Over the middle');
  const pixelsOfCells = (left, top, width, height) => {
    const { at } = pixelsOf(run);
    return Array.from({ length: width * 8 * height * 16 }, (_, pixel) =>
      at(left * 8 + (pixel % (width * 8)), top * 16 + Math.floor(pixel / (width * 8))),
    ).join();
  };
  const [panel, corner] = [pixelsOfCells(x, y - 1, 15, 4), pixelsOfCells(1, 1, 2, 1)];
  hasSprites = false;
  await run.step();
  expect([pixelsOfCells(x, y - 1, 15, 4) === panel, pixelsOfCells(1, 1, 2, 1) === corner]).toEqual([
    true,
    false,
  ]);
  hasSprites = true;
  await run.press('Enter');
  expect(game.sprites.items.map(({ char, opacity }) => [char, opacity])).toEqual([
    ['a', 1],
    ['b', 1],
    ['c', 1],
  ]);
});

test.each([
  ['in every render', (_, make) => make(), 1],
  ['when it is first drawn', (menu, make) => menu ?? make(), 0],
])('a widget that is made %s gets the warnings that it should', async (_, next, count) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  warn.mockClear();
  let menu = null;
  const draw = (_, screen) => {
    menu = next(menu, () => new Menu(screen, ['Bread']));
    menu.draw(screen.cli);
  };
  await (await showBackdrop({ draw })).run.step(30);
  expect(warn.mock.calls).toEqual(
    Array(count).fill([expect.stringContaining('A new Menu is made in every render()')]),
  );
});
