import { Button, Menu, MessageLog, readableColor, Table, Tabs } from 'pixterm/widgets';
import { describe, expect, test, vi } from 'vitest';
import { numbered, show } from './widgets.fixture.ts';

const UP_DOWN_CONFIRM = [
  ['ArrowUp', 'ArrowDown', 'Enter'],
  ['w', 's', 'Space'],
  ['PadUp', 'PadDown', 'PadA'],
  ['LeftStickUp', 'LeftStickDown', 'PadA'],
  ['SwipeUp', 'SwipeDown', 'Enter'],
];

describe('a menu', () => {
  async function showMenuOf(items, size) {
    const [onSelect, onChange] = [vi.fn(), vi.fn()];
    const make = (screen) => new Menu(screen, items, { onSelect, onChange });
    return { onSelect, onChange, ...(await show(make, { columns: 20, ...size })) };
  }

  test('shows keys, labels and hints, and shortens what does not fit', async () => {
    const items = [{ label: 'Sword', key: 'a', hint: '5 g' }, 'An extremely long name', '\x1b[2Jx'];
    const { run } = await showMenuOf(items, { rows: 3 });
    expect(run.lines().slice(0, 2)).toEqual(['› a Sword      5 g', '    An extremely…']);
    expect(run.lines()[2]).toContain('[2Jx');
  });

  test.each(UP_DOWN_CONFIRM)(
    'is worked by %s, %s and %s, passing over what is disabled',
    async (up, down, confirm) => {
      const own = vi.fn();
      const { run, onSelect, onChange, heard } = await showMenuOf([
        'A',
        { label: 'B', disabled: true },
        { label: 'C', onSelect: own },
      ]);
      await run.press(down, down, up, confirm);
      expect(onChange.mock.calls.flat()).toEqual([2, 0, 2]);
      expect(onSelect.mock.calls).toEqual([[2]]);
      expect(own).toHaveBeenCalledOnce();
      expect(heard).toEqual([]);
    },
  );

  test('follows the mouse, and chooses on a click but not on a disabled row or an empty one', async () => {
    const { run, widget, onSelect } = await showMenuOf(['A', { label: 'B', disabled: true }, 'C']);
    await run.move(5, 2);
    expect(widget.selected).toBe(2);
    for (const y of [1, 4, 0]) await run.click(5, y);
    expect(onSelect.mock.calls).toEqual([[0]]);
  });

  test('takes an item by its key in either case, but not with Ctrl or when it is disabled', async () => {
    const { run, onSelect } = await showMenuOf([
      'A',
      { label: 'Quit', key: 'q' },
      { label: 'Z', key: 'z', disabled: true },
    ]);
    await run.press('q', 'Q', 'Ctrl+Q', 'z');
    expect(onSelect.mock.calls).toEqual([[1], [1]]);
  });

  test('announces each highlight once', async () => {
    const { run } = await show(
      (screen) => new Menu(screen, ['Play', { label: 'Buy', hint: '5 g' }], { label: 'Main' }),
    );
    await run.step(5);
    await run.press('ArrowDown', 'x');
    expect(run.announcements).toEqual(['Play, 1 of 2, Main', 'Buy, 5 g, 2 of 2, Main']);
  });

  test('scrolls to keep the highlight in view, by steps and by pages', async () => {
    const { run, widget } = await showMenuOf(numbered(30), { columns: 12, rows: 3 });
    await run.press('ArrowDown', 'ArrowDown', 'ArrowDown');
    expect(run).toMatchScreen(['  Item 2   ┃', '  Item 3   │', '› Item 4   │']);
    await run.press('End', 'PageUp');
    expect(run).toMatchScreen(['› Item 28  │', '  Item 29  │', '  Item 30  ┃']);
    widget.selected = 10;
    await run.step();
    expect(run).toShow('› Item 11');
  });

  test('scrolls by the wheel, a drag and its bar, none of which chooses', async () => {
    const { run, onSelect } = await showMenuOf(numbered(30));
    await run.wheel(5, 0, 3);
    expect(run.find('Item 4')?.y).toBe(0);
    await run.drag(5, 4, 5, 0);
    expect(run.find('Item 8')?.y).toBe(0);
    await run.click(19, 4);
    expect(run.find('Item 30')?.y).toBe(4);
    expect(onSelect).not.toHaveBeenCalled();
    await run.click('Item 27');
    expect(onSelect.mock.calls).toEqual([[26]]);
  });

  test('survives losing its items, and any index', async () => {
    const { run, widget, onSelect } = await showMenuOf(numbered(5));
    const set = (selected) => Object.assign(widget, { selected }).selected;
    expect([Number.NaN, -4, 1.7, 99].map(set)).toEqual([0, 0, 1, 4]);
    widget.items = [];
    await run.press('ArrowDown', 'Enter', 'End');
    await run.click(3, 0);
    expect(widget.selected).toBe(-1);
    expect(onSelect).not.toHaveBeenCalled();
    expect(run.announcements.at(-1)).toBe('nothing to choose');
  });

  test('has rows three cells high on a phone, and only there', async () => {
    const phone = { columns: 60, rows: 64 };
    const { run, widget, onSelect } = await showMenuOf(['A', 'B'], { ...phone, game: { fit: 'fill' } });
    expect([widget.height, run.find('A').y, run.find('B').y]).toEqual([6, 1, 4]);
    for (const y of [2, 3, 5, 6]) await run.click(9, y);
    expect(onSelect.mock.calls.flat()).toEqual([0, 1, 1]);
    await run.resize(120, 40);
    expect(widget.height).toBe(2);
    expect((await showMenuOf(['A', 'B'], phone)).widget.height).toBe(2);
  });
});

describe('a table', () => {
  async function showTable(rows) {
    const onSelect = vi.fn();
    const columns = ['Name', { title: 'HP', width: 3, align: 'right' }];
    const make = (screen) => new Table(screen, { columns, rows, onSelect });
    return { onSelect, ...(await show(make, { columns: 16, rows: 4 })) };
  }

  test('lines up its columns under their headings', async () => {
    const { run } = await showTable([
      ['Rat', 5],
      ['Great wyrm', 120],
    ]);
    expect(run).toMatchScreen(['  Name       HP', '────────────────', '› Rat         5', '  Great w…  120']);
  });

  test.each(UP_DOWN_CONFIRM)(
    'is worked by %s, %s and %s, and reads each row with its headings',
    async (up, down, confirm) => {
      const { run, onSelect } = await showTable([['Rat', 5], ['Bat', 4], ['Imp']]);
      await run.press(down, down, up, confirm);
      expect(onSelect.mock.calls).toEqual([[1]]);
      expect(run.announcements.at(-1)).toBe('Name Bat, HP 4, row 2 of 3');
    },
  );

  test('scrolls under its headings, and chooses the row that is clicked', async () => {
    const { run, onSelect } = await showTable(numbered(9).map((name) => [name, 1]));
    await run.wheel(3, 2, 4);
    await run.click('Name');
    await run.click('Item 6');
    expect(onSelect.mock.calls).toEqual([[5]]);
  });
});

describe('a message log', () => {
  async function showLog(messages, options) {
    const shown = await show((screen) => new MessageLog(screen, options), { columns: 12, rows: 3 });
    for (const message of messages) shown.widget.add(message);
    await shown.run.step();
    return shown;
  }
  const firstRow = (run) => run.lines()[0].slice(0, 11).trim();

  test('wraps, counts repeats, and announces each message once without its styles', async () => {
    const { run } = await showLog(['The \x1b[31mrat\x1b[0m bites you.', 'Ow.', 'Ow.']);
    await run.step(3);
    expect(run).toMatchScreen(['The rat', 'bites you.', 'Ow. ×2']);
    expect(run).toShow('rat', { fg: 'red' });
    expect(run.announcements).toEqual(['The rat bites you.', 'Ow.', 'Ow.']);
  });

  test('scrolls by keys, the right stick, the wheel and a drag, and leaves the arrows to the game', async () => {
    const { run, widget, heard } = await showLog(numbered(20));
    const rows = [firstRow(run)];
    for (const scroll of [
      () => run.press('PageUp'),
      () => run.press('RightStickUp'),
      () => run.wheel(1, 1, -1),
      () => run.drag(1, 0, 1, 2),
      () => run.press('PageDown', 'ArrowUp'),
      () => run.step(widget.add('New') ?? 1),
    ]) {
      await scroll();
      rows.push(firstRow(run));
    }
    expect(rows).toEqual([18, 16, 14, 13, 11, 13, 13].map((number) => `Item ${number}`));
    expect(heard).toEqual(['up']);
  });

  test('takes the arrows once it is focusable', async () => {
    const { run } = await show(
      (screen) => {
        const log = Object.assign(new MessageLog(screen), { focusable: true });
        for (const message of numbered(9)) log.add(message);
        return [log, new Button(screen, 'Go', () => {})];
      },
      { rows: 6 },
    );
    await run.press('PadUp', 'ArrowUp');
    expect(run.find('Item 5')?.y).toBe(0);
  });

  test('follows new messages only from its end, and keeps its place as old ones go', async () => {
    const { run, widget } = await showLog(numbered(9), { limit: 9 });
    await run.press('PageUp');
    widget.add('Ten\n');
    await run.step();
    expect(firstRow(run)).toBe('Item 5');
    await run.press('PageDown', 'PageDown');
    widget.add('Eleven');
    await run.step();
    expect(run.lines().map((line) => line.slice(0, 11).trim())).toEqual(['Item 9', 'Ten', 'Eleven']);
  });

  test('forgets its oldest messages, and can be cleared', async () => {
    const { run, widget } = await showLog(numbered(5), { limit: 2 });
    expect(run).toMatchScreen(['Item 4', 'Item 5', '']);
    widget.clear();
    await run.step();
    expect(run.text().trim()).toBe('');
  });

  test('recolours old messages when the theme changes', async () => {
    const { run, game, widget } = await showLog([]);
    widget.add('Gold', '#ffee00');
    await run.step();
    game.setTheme('solarized_light');
    await run.step();
    expect(run.cell(0, 0).fg).not.toBe('#ffee00');
    expect(run.cell(0, 0).fg).toBe(readableColor(game.cli, '#ffee00'));
  });
});

test("a table's cell can have a colour of its own, and is read out by its text", async () => {
  const rows = [[{ text: 'up', color: 'good' }], [{ text: 'down', color: 'danger' }]];
  const { run, game } = await show((screen) => new Table(screen, { columns: ['State'], rows }));
  expect(run).toShow('down', { fg: readableColor(game.cli, 'danger') });
  expect(run.announcements).toEqual(['State up, row 1 of 2']);
});

test('menus, tables and tabs show right-to-left text as labels do', async () => {
  const { run } = await show(
    (screen) => [
      new Menu(screen, ['אב']),
      new Table(screen, { columns: ['גד'], rows: [['הו']] }),
      new Tabs(screen, ['זח']),
    ],
    { rows: 12 },
  );
  expect(run.text().match(/\p{sc=Hebr}+/gu)).toEqual(['בא', 'דג', 'וה', 'חז']);
});
