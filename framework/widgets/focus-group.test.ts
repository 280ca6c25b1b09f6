import fc from 'fast-check';
import {
  Button,
  Checkbox,
  Menu,
  MessageLog,
  Picker,
  Slider,
  showAlert,
  Table,
  Tabs,
  TextField,
  Widget,
} from 'pixterm/widgets';
import { expect, test, vi } from 'vitest';
import { numbered, show } from './widgets.fixture.ts';

const buttons = (screen) => ['A', 'B', 'C'].map((label) => new Button(screen, label, () => {}));
const focusOf = (widgets) => widgets.findIndex((widget) => widget.focused);

async function focusAfterEach({ run, widgets }, keys) {
  const order = [];
  for (const key of keys) {
    await run.press(key);
    order.push(focusOf(widgets));
  }
  return order;
}

test.each([
  ['Tab', 'Shift+Tab'],
  ['ArrowDown', 'ArrowUp'],
  ['ArrowRight', 'ArrowLeft'],
  ['PadDown', 'PadUp'],
  ['SwipeDown', 'SwipeUp'],
])('%s and %s move the focus round', async (next, back) => {
  expect(await focusAfterEach(await show(buttons), [next, next, next, back])).toEqual([1, 2, 0, 2]);
});

test('the order is that of drawing, without what is disabled or not drawn', async () => {
  let drawn = [2, 0, 1];
  const draw = (widgets) => {
    for (const [y, index] of drawn.entries()) widgets[index].draw({ x: 0, y, width: 9, height: 1 });
  };
  const shown = await show(buttons, { draw });
  expect(await focusAfterEach(shown, ['x', 'Tab', 'Tab'])).toEqual([2, 0, 1]);
  drawn = [2, 0];
  shown.widgets[2].disabled = true;
  expect(await focusAfterEach(shown, ['x', 'Tab'])).toEqual([0, 0]);
});

test('a click or a call gives the focus, and a click on nothing goes to the screen', async () => {
  const { run, widgets, heard } = await show(
    (screen) => {
      const made = buttons(screen);
      made[2].focus();
      return made;
    },
    { draw: (all) => all.map((button, y) => button.draw({ x: 0, y, width: 9, height: 1 })) },
  );
  expect(run.announcements).toEqual(['C, button']);
  await run.click('B');
  await run.click(20, 4);
  expect([focusOf(widgets), heard]).toEqual([1, ['press 20,4']]);
});

test('the focus passes through a menu on its way', async () => {
  const shown = await show((screen) => [new Menu(screen, ['x', 'y']), new Button(screen, 'Go', () => {})]);
  expect(await focusAfterEach(shown, ['PadDown', 'PadDown', 'PadDown'])).toEqual([0, 1, 0]);
});

test('a widget that is not focusable answers the pointer, and leaves the keys to the game', async () => {
  const onPress = vi.fn();
  const { run, heard } = await show((screen) =>
    Object.assign(new Button(screen, 'Go', onPress), { focusable: false }),
  );
  await run.press('Enter', 'ArrowUp');
  await run.click('Go');
  expect(heard).toEqual(['confirm', 'up']);
  expect(onPress).toHaveBeenCalledOnce();
  expect(run.announcements).toEqual([]);
});

test('no rebinding locks the player out of a menu', async () => {
  const onSelect = vi.fn();
  const { run, game } = await show((screen) => new Menu(screen, ['A', 'B', 'C'], { onSelect }));
  game.actions.rebind('down', ['z']);
  game.actions.rebind('confirm', []);
  await run.press('z', 'ArrowDown', 'Enter');
  expect(onSelect.mock.calls).toEqual([[2]]);
});

test('under a dialog, widgets are deaf and silent, and the focus is announced again afterwards', async () => {
  const { run, game, widgets } = await show(buttons, { columns: 40, rows: 12 });
  void showAlert(game, 'Hello');
  await run.press('x', 'Tab', 'Enter');
  await run.step(3);
  expect(focusOf(widgets)).toBe(0);
  expect(run.announcements).toEqual(['A, button', 'Hello OK, button', 'A, button']);
});

test("a game's own widget gets the focus, its own coordinates and a voice", async () => {
  class Counter extends Widget {
    last = '';
    describe = () => `Counter ${this.last}`;

    handleEvent(event) {
      if (this.isActivation(event)) this.last = 'x' in event ? `${event.x},${event.y}` : event.action;
      return this.isActivation(event);
    }

    paint(view) {
      view.print(`${this.last}, and more than fits`, 0, 0);
    }
  }
  const draw = ([counter]) => counter.draw({ x: 4, y: 2, width: 7, height: 2 });
  const { run } = await show((screen) => new Counter(screen), { draw });
  await run.click(6, 3);
  await run.press('PadA');
  expect(run.lines()[2]).toBe('    confirm');
  expect(run.announcements).toEqual(['Counter ', 'Counter 2,1', 'Counter confirm']);
});

test('in any rectangle and under any input, no widget fails or paints outside', async () => {
  const makers = [
    (screen) => new Button(screen, '日本語 button', () => {}),
    (screen) => new Checkbox(screen, 'A long checkbox'),
    (screen) => new Slider(screen, 'Slider'),
    (screen) => new Picker(screen, 'Picker', { values: ['日本語', 'b'] }),
    (screen) => new TextField(screen, 'Field', { value: '日本語 and more' }),
    (screen) => new Tabs(screen, ['One', '日本語', 'Three']),
    (screen) => new Menu(screen, [{ label: '日本語', hint: 'hint', key: '1' }, ...numbered(9)]),
    (screen) => new Table(screen, { columns: ['A', 'B'], rows: numbered(9).map((name) => [name, '日本語']) }),
    (screen) => {
      const log = new MessageLog(screen);
      for (const message of numbered(9)) log.add(`日本語 ${message}`);
      return log;
    },
  ];
  const length = fc.oneof(fc.integer({ min: -2, max: 12 }), fc.constantFrom(Number.NaN, 2.5));
  const [x, y] = [fc.nat(15), fc.nat(15)];
  const input = fc.oneof(
    fc.tuple(
      fc.constant('press'),
      fc.constantFrom('ArrowDown', 'ArrowLeft', 'Enter', 'End', 'PageUp', 'a', 'Tab'),
    ),
    fc.tuple(fc.constant('drag'), x, y, x, y),
    fc.tuple(fc.constant('wheel'), x, y, fc.integer({ min: -9, max: 9 })),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...makers),
    length,
    length,
    fc.array(input, { maxLength: 4 }),
    async (make, width, height, inputs) => {
      const draw = ([widget], { cli }) => {
        widget.draw({ x: 2, y: 2, width, height });
        cli.fill(2, 2, Math.max(0, width), Math.max(0, height), ' ', { bg: null });
      };
      const { run } = await show(make, { columns: 16, rows: 16, draw });
      for (const [method, ...values] of inputs) await run[method](...values);
      expect(run.text().trim()).toBe('');
      expect(run.announcements.join()).not.toMatch(/NaN|undefined/);
      run.stop();
    },
  );
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
});
