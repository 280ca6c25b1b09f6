import { Random, soundOf, TextConsole } from 'pixterm';
import {
  Button,
  Checkbox,
  drawGauge,
  Menu,
  MessageLog,
  Picker,
  SettingsScreen,
  Slider,
  showMenu,
  showPrompt,
  Table,
  Tabs,
  TextField,
  themeColors,
} from 'pixterm/widgets';
import { describe, expect, test } from 'vitest';
import { numbered, show, showBackdrop } from './widgets.fixture.ts';

const STEPS = Number(process.env.FUZZ_RUNS ?? 60);
const names = (count) => Array.from({ length: count }, (_, index) => `<${index}>`);

/** The characters on the accent color, which marks the focus, a selection or a caret. */
function lit({ game: { cli } }): string {
  const { accent } = themeColors(cli);
  let text = '';
  for (let y = 0; y < cli.rows; y++)
    for (let x = 0; x < cli.columns; x++) if (cli.cell(x, y).bg === accent) text += cli.cell(x, y).char;
  return text;
}

/** Makes random changes, by keys, by code and of the grid's size, and checks the picture after each. */
async function shake(run, { keys, changes = () => [], columns = [12, 40], rows = [1, 20], check }) {
  const random = new Random(3);
  const history: unknown[] = [];
  for (let step = 0; step < STEPS; step++) {
    const [key, size] = [random.pick(keys), [random.int(...columns), random.int(...rows)]];
    const change = random.pick([() => run.press(key), () => run.resize(...size), ...changes(random)]);
    history.push(`${change} ${key} ${size}`);
    await change();
    await run.step();
    expect(check(run.lines().join('\n')), `${history.slice(-4).join('\n')}\n${run.lines().join('\n')}`).toBe(
      true,
    );
  }
}

const LIST_KEYS = ['ArrowUp', 'ArrowDown', 'Home', 'End', 'PageUp', 'PageDown'];

describe.each(['keyboard', 'touch'])('with a %s, through any changes', (device) => {
  test.each([
    ['a menu', (screen) => new Menu(screen, names(30)), (count) => ({ items: names(count) })],
    [
      'a table',
      (screen) => new Table(screen, { columns: ['N'] }),
      (count) => ({ rows: names(count).map((name) => [name]) }),
    ],
  ])('%s shows its selection, and a scroll bar only if it needs one', async (_, make, contents) => {
    const { run, widget } = await show(make, { device, game: { fit: 'fill' } });
    await shake(run, {
      keys: LIST_KEYS,
      changes: (random) => [
        () => Object.assign(widget, contents(random.pick([0, 1, 4, 30, 99]))),
        () => Object.assign(widget, { selected: random.int(-2, 100) }),
      ],
      check(screen) {
        const count = (widget.items ?? widget.rows).length;
        const isComplete = (screen.match(/<\d+>/g) ?? []).length === count;
        if (!isComplete && !screen.includes('┃')) return false;
        return count === 0 ? lit(run) === '' : lit(run).trim() === `› <${widget.selected}>`;
      },
    });
  });

  test('a dialog shows what has the focus', async () => {
    const { run, game } = await showBackdrop({ device });
    void showMenu(game, names(30), { text: 'Choose.' });
    await shake(run, {
      keys: ['End', 'Home', 'PageDown'],
      columns: [24, 70],
      rows: [5, 30],
      check: () => lit(run).includes('<'),
    });
    void showPrompt(game, 'Who?');
    const check = (screen) => lit(run) !== '' && /Who\?.*OK.*Cancel/s.test(screen);
    await shake(run, { keys: ['Tab'], columns: [24, 70], rows: [5, 30], check });
    await run.press('Escape');
    void showPrompt(game, 'Who?');
    await run.press('PadA');
    await shake(run, {
      keys: ['PadDown', 'PadLeft'],
      columns: [30, 70],
      rows: [5, 30],
      check: () => lit(run).trim() !== '',
    });
  });

  test('the settings show what has the focus', async () => {
    const { run, game } = await showBackdrop({ device });
    void game.pushScreen(SettingsScreen);
    const check = (screen) => screen.includes('Done') && (screen.includes('›') || lit(run).trim() !== '');
    await shake(run, {
      keys: ['ArrowDown', 'ArrowDown', 'ArrowUp', ']'],
      columns: [40, 70],
      rows: [6, 30],
      check,
    });
  });
});

test('tabs show the open one', async () => {
  const { run, widget } = await show((screen) => new Tabs(screen, names(20)));
  await shake(run, {
    keys: ['ArrowLeft', 'ArrowRight'],
    changes: (random) => [
      () =>
        Object.assign(widget, {
          labels: names(random.pick([0, 1, 20])).map((name) => name + '_'.repeat(random.pick([0, 50]))),
        }),
      () => Object.assign(widget, { selected: random.int(-2, 30) }),
    ],
    check: () => (widget.labels.length === 0 ? lit(run) === '' : lit(run).includes(`<${widget.selected}>`)),
  });
});

test('a field shows its caret on the right character', async () => {
  const { run, widget } = await show((screen) => new TextField(screen, ''));
  let under = ' ';
  await shake(run, {
    keys: ['Shift'],
    columns: [4, 30],
    changes: (random) => [
      () => {
        widget.value = random.pick(['', 'ab', 'q日本語'.repeat(9), `日${'z'.repeat(40)}`]);
        under = ' ';
      },
      () => {
        under = widget.value[0] ?? ' ';
        return run.press('Home');
      },
    ],
    check: () => lit(run) === under,
  });
});

test('a slider and a picker show their whole value', async () => {
  const levels = ['Off', 'Low', 'Middling', 'High', 'Max'];
  const slider = await show(
    (screen) => new Slider(screen, 'N', { max: 4, format: (value) => levels[value] }),
  );
  const picker = await show((screen) => new Picker(screen, 'N', { values: levels }));
  const keys = ['ArrowLeft', 'ArrowRight', 'ArrowRight'];
  await shake(slider.run, {
    keys,
    columns: [16, 40],
    check: (screen) => screen.includes(levels[slider.widget.value]),
  });
  await shake(picker.run, {
    keys,
    columns: [14, 40],
    check: (screen) => screen.includes(picker.widget.value),
  });
});

test.each([
  ['a log', MessageLog, 'add'],
  ['a console', TextConsole, 'print'],
])('%s shows its last line', async (_, Type, add) => {
  const { run, widget } = await show(
    (screen) => new Type(screen, { statusBar: false, limit: 9, scrollback: 30 }),
    {
      draw: ([each], { cli }) => each.draw?.(cli),
    },
  );
  let [count, last] = [0, ''];
  const write = (words) => {
    last = `<${++count}>`;
    widget[add](`${'word '.repeat(words)}${last}`);
  };
  await shake(run, {
    keys: ['Shift'],
    rows: [2, 12],
    changes: (random) => [
      () => write(random.int(0, 20)),
      () => write(0),
      async () => {
        await run.press('PageUp');
        widget.clear();
        for (let line = random.pick([1, 20]); line > 0; line--) write(3);
      },
    ],
    check: (screen) => screen.includes(last),
  });
});

test('a console shows the caret of its prompt', async () => {
  const { run, game, widget } = await show((screen) => new TextConsole(screen), { draw() {} });
  void widget.input('Say: ');
  await shake(run, {
    keys: ['Home', 'End', 'Ctrl+ArrowLeft', 'Escape'],
    rows: [1, 8],
    changes: (random) => [
      () => run.paste('word '.repeat(random.int(1, 20))),
      () => widget.print('Time passes.'),
    ],
    check: () => game.cli.cursorVisible,
  });
});

test('a log that is scrolled back keeps its top message when it wraps again', async () => {
  const { run, widget } = await show((screen) => new MessageLog(screen), { columns: 40 });
  for (const name of numbered(30)) widget.add(`${name} is here to stay`);
  await run.step();
  await run.press('PageUp', 'PageUp');
  for (const columns of [12, 40]) {
    await run.resize(columns, 5);
    expect(run.lines()[0]).toMatch(/^Item 18 /);
  }
});

test('a menu as wide as it asks shows whole labels beside its scroll bar, and its disabled ends', async () => {
  const items = [
    { label: 'Head', disabled: true },
    'Longest',
    ...names(5),
    { label: 'Foot', disabled: true },
  ];
  const { run, widget } = await show((screen) => new Menu(screen, items), { rows: 3 });
  await run.resize(widget.width, 3);
  await run.press('End');
  expect(run).toShow('Foot');
  await run.press('Home');
  expect(run.lines().join()).toMatch(/Head.*Longest/);
});

test('a picker whose value is not among its values gives no position, and steps to either end', async () => {
  const { run, widget } = await show((screen) => new Picker(screen, 'N', { values: [1, 2, 3], value: 9 }));
  expect(run.announcements).toEqual(['N, 9']);
  await run.press('ArrowLeft');
  expect(widget.value).toBe(3);
});

test('a disabled button does not light under a press, and a narrow checkbox keeps its mark', async () => {
  const { run } = await show((screen) =>
    Object.assign(new Button(screen, 'Go', () => {}), { disabled: true }),
  );
  await run.send({ type: 'pointerdown', x: 1, y: 1, button: 0 });
  expect(lit(run)).toBe('');
  expect((await show((screen) => new Checkbox(screen, 'Sound', { value: true }), { columns: 6 })).run).toShow(
    '[✓]',
  );
});

test('the settings follow what the game changes while they are open', async () => {
  const { run, game } = await showBackdrop();
  void game.pushScreen(SettingsScreen);
  await run.step();
  game.setTheme('dracula');
  soundOf(game).volume = 0.35;
  game.actions.rebind('up', ['F2']);
  for (const text of ['Dracula', '35%', 'F2']) {
    await run.step();
    expect(run).toShow(text);
    await run.press(']');
  }
});

test.each([
  [0, ''],
  [1, '▏'],
  [9999, '   ▉'],
])('a gauge at %i of 10,000 looks empty or full only if it is', async (value, line) => {
  const draw = (_, { cli }) => drawGauge(cli, cli, { value, max: 10_000 });
  expect((await show(() => [], { columns: 4, rows: 1, draw })).run.lines()).toEqual([line]);
});

test('a menu or a log in a fixed rectangle scrolls when the grid gets too short for it', async () => {
  const draw = (all) => all.map((widget, at) => widget.draw({ x: 15 * at, y: 2, width: 15, height: 30 }));
  const make = (screen) => [new Menu(screen, numbered(30)), new MessageLog(screen)];
  const {
    run,
    widgets: [menu, log],
  } = await show(make, { rows: 40, draw });
  menu.selected = 14;
  for (const name of names(20)) log.add(name);
  await run.resize(30, 10);
  expect(run.lines()[9]).toMatch(/^› Item 15 .*<19>/);
});
