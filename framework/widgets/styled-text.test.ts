import { styled } from 'pixterm';
import {
  Button,
  Checkbox,
  drawGauge,
  drawPanel,
  Menu,
  MessageLog,
  Picker,
  Slider,
  showAlert,
  showMenu,
  Table,
  Tabs,
  TextField,
  themeColors,
} from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { show, showBackdrop } from './widgets.fixture.ts';

const TEXT = `a ${styled('Ruby', { fg: '#ff0000', underline: true })}!`;
const PLAIN = 'a Ruby!';

const MAKERS = {
  button: (screen, text, options) => new Button(screen, text, () => {}, options),
  checkbox: (screen, text, options) => new Checkbox(screen, text, options),
  slider: (screen, text, options) => new Slider(screen, '', { format: () => text, ...options }),
  picker: (screen, text, options) => new Picker(screen, '', { values: [text], ...options }),
  field: (screen, text, options) => new TextField(screen, text, options),
  tabs: (screen, text, options) => new Tabs(screen, [text, 'Other'], options),
  menu: (screen, text, options) => new Menu(screen, [{ label: text, hint: text }], options),
  'menu item': (screen, text, options) => new Menu(screen, [{ label: text, ...options }]),
  table: (screen, text, options) => new Table(screen, { columns: [text], rows: [[text]], ...options }),
  'table cell': (screen, text, options) =>
    new Table(screen, { columns: [''], rows: [[{ text, ...options }]] }),
};

const cellOf = (run) => run.game.cli.cell(run.find('Ruby').x, run.find('Ruby').y);

describe.each(Object.entries(MAKERS))('a %s', (_, make) => {
  const showWith = (text, options, state = {}) =>
    show((screen) => Object.assign(make(screen, text, options), state), { columns: 70 });

  test('with ansi, lays out and speaks styled text as it does plain text', async () => {
    const [rich, plain] = [await showWith(TEXT, { ansi: true }), await showWith(PLAIN, {})];
    expect([rich.run.lines(), rich.run.announcements]).toEqual([plain.run.lines(), plain.run.announcements]);
    expect(rich.widget.width).toBe(plain.widget.width);
  });

  test('shows its colors, unless it is disabled', async () => {
    const { run, widget } = await showWith(TEXT, { ansi: true }, { focusable: false });
    expect(cellOf(run)).toMatchObject({ fg: '#ff0000', underline: true });
    widget.disabled = true;
    await run.step();
    expect(cellOf(run)).toMatchObject({ fg: themeColors(run.game.cli).muted, underline: true });
  });

  test('parses nothing by default', async () => {
    expect((await showWith(TEXT, {})).run).toShow('␛[');
  });
});

test('a highlight replaces the colors, and a cell can opt out of its table', async () => {
  const rows = [[TEXT], [{ text: '\x1b[1mBo', ansi: false }]];
  const { run } = await show((screen) => new Table(screen, { columns: [''], rows, ansi: true }));
  expect(cellOf(run).fg).toBe(themeColors(run.game.cli).onAccent);
  expect(run).toShow('␛[1mBo');
});

test.each([
  ['panel', (cli) => drawPanel(cli, cli, { title: TEXT, ansi: true })],
  ['gauge', (cli) => drawGauge(cli, cli, { value: 0, label: TEXT, ansi: true })],
])('a %s takes styles', async (_, draw) => {
  const { run } = await show(() => [], { draw: (_, { cli }) => draw(cli) });
  expect(cellOf(run).fg).toBe('#ff0000');
});

test('a dialog takes styles in its title, and a log or a dialog can be made plain', async () => {
  const { run, game } = await showBackdrop();
  void showMenu(game, ['Take'], { title: TEXT, ansi: true });
  await run.step();
  expect([cellOf(run).fg, run.announcements.at(-1)]).toEqual(['#ff0000', 'a Ruby!. Take, 1 of 1']);
  void showAlert(game, '\x1b[8mBo', { ansi: false });
  await run.step();
  expect(run).toShow('␛[8mBo');
  const log = await show((screen) => new MessageLog(screen, { ansi: false }));
  log.widget.add('\x1b[8mBo');
  await log.run.step();
  expect(log.run).toShow('␛[8mBo');
});
