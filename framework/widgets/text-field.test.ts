import { Button, Menu, TextField } from 'pixterm/widgets';
import { expect, test, vi } from 'vitest';
import { show } from './widgets.fixture.ts';

const showField = (options, size = { rows: 1 }) =>
  show((screen) => new TextField(screen, 'Name', options), size);

test('typed letters are text, and neither actions nor shortcuts', async () => {
  const [onChange, onSelect] = [vi.fn(), vi.fn()];
  const { run, widget, heard } = await show((screen) => [
    new TextField(screen, 'Name', { onChange }),
    new Menu(screen, [{ label: 'Quit', key: 'q', onSelect }]),
  ]);
  await run.type('was q\b!');
  expect(widget.value).toBe('was !');
  expect(onChange.mock.calls.flat()).toEqual(['w', 'wa', 'was', 'was ', 'was q', 'was ', 'was !']);
  expect(heard).toEqual([]);
  expect(onSelect).not.toHaveBeenCalled();
});

test('the arrows and a click place the caret, among wide characters too', async () => {
  const { run, widget } = await showField({ value: '日本語' });
  await run.click('本');
  await run.type('a');
  await run.press('Home', 'ArrowLeft', 'ArrowRight');
  await run.type('b');
  expect(widget.value).toBe('日ba本語');
});

test('a paste is one line of plain text, up to the limit', async () => {
  const { run, widget } = await showField({ maxLength: 12 });
  await run.paste('a\x1b[2Jb\r\ncdefghijklmnop');
  expect(widget.value).toMatch(/^a\P{Cc}{11}$/u);
  expect(run).toShow('Name');
});

test('a long text scrolls to keep the caret in view', async () => {
  const { run } = await showField({ value: `start${'-'.repeat(50)}end` });
  expect(run).toShow('--end');
  await run.press('Home');
  expect(run).toShow('start--');
});

test('Enter submits, and up and down leave the field', async () => {
  const onSubmit = vi.fn();
  const { run, widgets } = await show((screen) => [
    new TextField(screen, 'Name', { onSubmit }),
    new Button(screen, 'Go', () => {}),
  ]);
  await run.type('Ada\n');
  expect(onSubmit.mock.calls).toEqual([['Ada']]);
  await run.press('ArrowDown', 'x');
  expect([widgets[0].value, widgets[1].focused]).toEqual(['Ada', true]);
});

test('it announces itself once, keeps quiet during typing, and reads its text on coming back', async () => {
  const { run } = await show((screen) => [
    new TextField(screen, 'Name', { placeholder: 'Who?' }),
    new Button(screen, 'Go', () => {}),
  ]);
  expect(run).toShow('Who?');
  await run.type('Ada\t\t');
  expect(run.announcements).toEqual(['Name, text field, Who?', 'Go, button', 'Name, text field, Ada']);
});

test('a gamepad types on a keyboard on the screen', async () => {
  const onSubmit = vi.fn();
  const { run, widget } = await showField({ onSubmit, maxLength: 3 }, { columns: 50, rows: 14 });
  // From A: right to B, down twice to b, left round the edge to m.
  await run.press('PadA', 'PadRight', 'PadA', 'PadDown', 'PadDown', 'PadA', 'PadX');
  await run.press('PadLeft', 'PadLeft', 'PadA', 'PadA', 'PadA', 'PadStart');
  expect(onSubmit.mock.calls).toEqual([['Bmm']]);
  await run.press('PadA', 'PadX', 'PadB');
  expect(widget.value).toBe('Bmm');
});

test.each([50, 32])('every key of that keyboard can be tapped on a grid of %d columns', async (columns) => {
  const { run, widget } = await showField({}, { columns, rows: 14 });
  await run.press('PadA');
  for (const key of ['Z', 'Space', '7', 'Done']) await run.click(key);
  expect(widget.value).toBe('Z 7');
});

test('the screen hears no key that typed a character, but does hear the others', async () => {
  const { run, keys } = await showField();
  await run.type('q ]');
  await run.press('F2', 'Ctrl+s');
  expect(keys.filter((key) => key !== 'Control')).toEqual(['F2', 's']);
});

test('right-to-left text runs leftward, with the caret at its left end', async () => {
  const { run, widget } = await showField({ value: 'אבג' });
  const { x } = run.find('גבא');
  expect(run.game.input.caret.x).toBe(x - 1);
  await run.click(x + 1, 0);
  await run.type('ד');
  expect(widget.value).toBe('אדבג');
});
