import { Button, Checkbox, Picker, Slider, Tabs, themeColors } from 'pixterm/widgets';
import { describe, expect, test, vi } from 'vitest';
import { show } from './widgets.fixture.ts';

const CONFIRMS = ['Enter', 'Space', 'PadA'];
const SIDEWAYS = [
  ['ArrowLeft', 'ArrowRight'],
  ['a', 'd'],
  ['PadLeft', 'PadRight'],
  ['LeftStickLeft', 'LeftStickRight'],
  ['SwipeLeft', 'SwipeRight'],
];

describe('a button', () => {
  async function showButton() {
    const onPress = vi.fn();
    const draw = ([button]) => button.draw({ x: 0, y: 0, width: button.width, height: 3 });
    return { onPress, ...(await show((screen) => new Button(screen, 'Go', onPress), { draw })) };
  }

  test('fills its rectangle, and says what it is', async () => {
    const { run, game } = await showButton();
    expect(run).toMatchScreen(['', '›  Go  ‹', '', '', '']);
    expect(run.cell(7, 2).bg).toBe(themeColors(game.cli).accent);
    expect(run.announcements).toEqual(['Go, button']);
  });

  test.each(CONFIRMS)('is pressed once by %s, however long that is held', async (key) => {
    const { run, onPress, heard } = await showButton();
    await run.hold(key);
    expect(heard).toEqual([]);
    await run.hold(key);
    expect(onPress).toHaveBeenCalledOnce();
  });

  test('is pressed by a click that starts and ends on it, with the main button', async () => {
    const { run, onPress } = await showButton();
    await run.drag(1, 1, 20, 1);
    await run.drag(20, 1, 1, 1);
    await run.click(1, 1, 2);
    expect(onPress).not.toHaveBeenCalled();
    await run.click(7, 2);
    expect(onPress).toHaveBeenCalledOnce();
  });

  test('does nothing while disabled, and lets no click through', async () => {
    const { run, widget, onPress, heard } = await showButton();
    widget.disabled = true;
    await run.press('Enter');
    await run.click('Go');
    expect(onPress).not.toHaveBeenCalled();
    expect(heard).toEqual(['confirm']);
  });

  test('reports a failure in an async callback', async () => {
    const { run } = await show(
      (screen) => new Button(screen, 'Go', () => Promise.reject(new Error('Jammed'))),
    );
    await expect(run.press('Enter')).rejects.toThrow('Jammed');
  });

  test('says what is wrong when it is not given its screen', () => {
    expect(() => new Button('Go', () => {})).toThrow('takes its screen first, as in new Button(this, …)');
  });
});

describe('a checkbox', () => {
  test.each([...CONFIRMS, 'a click'])('is toggled by %s', async (input) => {
    const onChange = vi.fn();
    const { run } = await show((screen) => new Checkbox(screen, 'Hard', { onChange }), { rows: 1 });
    const toggle = () => (input === 'a click' ? run.click('Hard') : run.press(input));
    await toggle();
    expect(run).toMatchScreen(['› Hard [✓]']);
    await toggle();
    expect(run).toMatchScreen(['› Hard [ ]']);
    expect(onChange.mock.calls).toEqual([[true], [false]]);
    expect(run.announcements).toEqual(
      ['not checked', 'checked', 'not checked'].map((state) => `Hard, checkbox, ${state}`),
    );
  });

  test('lines up with others, sits on the middle row, and is set quietly by the game', async () => {
    const onChange = vi.fn();
    const make = (screen) => new Checkbox(screen, 'Hard', { labelWidth: 8, onChange });
    const { run, widget } = await show(make, { rows: 3 });
    widget.value = true;
    await run.step();
    expect(run).toMatchScreen(['', '› Hard     [✓]', '']);
    expect(onChange).not.toHaveBeenCalled();
  });
});

describe('a slider', () => {
  async function showSlider(options) {
    const onChange = vi.fn();
    const make = (screen) => new Slider(screen, 'Vol', { max: 10, value: 5, onChange, ...options });
    return { onChange, ...(await show(make, { columns: 20, rows: 1 })) };
  }

  test.each(SIDEWAYS)('is moved by %s and %s', async (left, right) => {
    const { run, onChange } = await showSlider();
    await run.press(right, right, left);
    expect(onChange.mock.calls).toEqual([[6], [7], [6]]);
    expect(run.announcements.at(-1)).toBe('Vol, slider, 6');
  });

  test('jumps to its ends, and stays there', async () => {
    const { run, onChange } = await showSlider();
    await run.press('End', 'ArrowRight', 'Home', 'ArrowLeft');
    expect(onChange.mock.calls).toEqual([[10], [0]]);
  });

  test('puts its knob under the pointer, and follows a drag past its end', async () => {
    const { run, widget } = await showSlider();
    await run.click('Vol');
    expect(widget.value).toBe(5);
    await run.click(12, 0);
    expect(run.find('█')).toEqual({ x: 12, y: 0 });
    await run.drag(12, 0, 19, 0);
    expect(widget.value).toBe(10);
    await run.move(11, 0);
    await run.wheel(11, 0, 3);
    expect(widget.value).toBe(9);
  });

  test('keeps to its range and steps, without stray digits', async () => {
    const { run, widget } = await showSlider({ max: 1, value: 0 });
    await run.press('ArrowRight', 'ArrowRight', 'ArrowRight');
    expect(widget.value).toBe(0.3);
    const set = (value) => Object.assign(widget, { value }).value;
    expect([0.44, 7, -1, Number.NaN].map(set)).toEqual([0.4, 1, 0, 0]);
  });

  test.each([{ min: 10 }, { step: 0 }, { max: Number.NaN }])('refuses %j', async (options) => {
    await expect(showSlider(options)).rejects.toThrow('A slider needs min below max and a step above 0');
  });
});

describe('a picker', () => {
  const showPicker = (options) =>
    show((screen) => new Picker(screen, 'Pet', { values: ['cat', 'dog', 'eel'], ...options }), { rows: 1 });

  test.each(SIDEWAYS)('steps round its values with %s and %s', async (left, right) => {
    const onChange = vi.fn();
    const { run } = await showPicker({ onChange });
    await run.press(left, right, right);
    expect(onChange.mock.calls.flat()).toEqual(['eel', 'cat', 'dog']);
    expect(run.announcements.at(-1)).toBe('Pet, dog, 2 of 3');
  });

  test('steps by its arrows, and formats any kind of value', async () => {
    const { run, widget } = await showPicker({
      values: [1, 2, 3],
      value: 2,
      format: (lives) => `${lives} lives`,
    });
    await run.click('►');
    expect(run).toShow('3 lives');
    await run.click('◄');
    await run.click('◄');
    expect(widget.value).toBe(1);
  });

  test('refuses to be empty', async () => {
    await expect(showPicker({ values: [] })).rejects.toThrow('The picker "Pet" has no values.');
  });
});

describe('tabs', () => {
  const showTabs = (options, columns = 24) =>
    show((screen) => new Tabs(screen, ['Map', 'Pack', 'Quests'], options), { columns, rows: 2 });

  test.each([...SIDEWAYS, ['[', ']'], ['PadLB', 'PadRB']])('turn with %s and %s', async (left, right) => {
    const onChange = vi.fn();
    const { run } = await showTabs({ onChange });
    await run.press(left, right, right);
    expect(onChange.mock.calls.flat()).toEqual([2, 0, 1]);
    expect(run.announcements.at(-1)).toBe('Pack, tab 2 of 3');
  });

  test('open and underline the one that is clicked', async () => {
    const { run } = await showTabs({}, 26);
    await run.click('Pack');
    expect(run).toMatchScreen(['  Map    Pack    Quests', '───────━━━━━━━━───────────']);
  });

  test('keep the open one in view in a narrow row, and in range', async () => {
    const { run, widget } = await showTabs({}, 10);
    widget.selected = 99;
    await run.step();
    expect(run).toShow('Quests');
    widget.selected = Number.NaN;
    expect(widget.selected).toBe(0);
  });
});
