import { TextConsole } from 'pixterm';
import {
  Button,
  Checkbox,
  englishWords,
  Menu,
  MessageLog,
  Picker,
  SettingsScreen,
  Slider,
  showAlert,
  showConfirm,
  showMenu,
  showPrompt,
  Table,
  Tabs,
} from 'pixterm/widgets';
import { expect, test } from 'vitest';
import { show, showBackdrop, track } from './widgets.fixture.ts';

/** Every word with its letters, but not its `{names}`, replaced by those of another script. */
function translated(first: number) {
  const convert = (value) => {
    if (typeof value === 'string')
      return value.replace(/\{\w+\}|[a-z]/gi, (part) =>
        part[1] ? part : String.fromCharCode(first + (part.charCodeAt(0) & 31)),
      );
    if (Array.isArray(value)) return value.map(convert);
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, convert(each)]));
  };
  const words = englishWords();
  const letters = Object.fromEntries([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => [letter, letter]));
  return convert({
    ...words,
    actions: { ...words.actions, undo: 'Undo', idle: 'Idle' },
    keys: { ...words.keys, ...letters },
  });
}

test.each([
  ['Cyrillic', 'keyboard', 0x430],
  ['Chinese', 'gamepad', 0x4e00],
  ['Chinese', 'touch', 0x4e00],
])('with every word in %s, a player with a %s meets no Latin letter', async (_, device, first) => {
  let out: TextConsole;
  const make = (screen) => {
    out = new TextConsole(screen, { area: { x: 0, y: 22, width: 90, height: 3 } });
    return [
      new Button(screen, '1', () => {}),
      new Checkbox(screen, '2'),
      new Checkbox(screen, '2', { value: true }),
      new Slider(screen, '3'),
      new Picker(screen, '4', { values: [1] }),
      new Tabs(screen, ['5']),
      ...[[], ['6']].map((items) => new Menu(screen, items)),
      ...[[], [[7]]].map((rows) => new Table(screen, { columns: ['8'], rows })),
      Object.assign(new MessageLog(screen), { focusable: true }),
    ];
  };
  const options = { words: translated(first), actions: { undo: ['Ctrl+z', 'NumpadEnter'], idle: [] } };
  const { run, game } = await show(make, { columns: 90, rows: 36, device, game: options });
  const seen: string[] = [];
  async function visit(...keys: string[]) {
    await run.step(2);
    seen.push(...run.lines());
    for (const key of keys) {
      await run.press(key);
      seen.push(...run.lines());
    }
  }
  const times = (count, key) => Array(count).fill(key);

  out.print('1\n2\n3\n4');
  await run.hold('Shift');
  await visit();
  await run.release('Shift');
  await visit('CapsLock', 'PageUp', ...times(11, 'Tab'));
  for (const ask of [showAlert, showConfirm]) {
    void ask(game, '9\n'.repeat(50));
    await visit('Tab', 'Tab', 'Escape');
  }
  void showMenu(game, ['1']);
  await visit('Escape');
  void showPrompt(game, '?');
  await visit('PadA', 'PadUp', 'PadRight', 'PadRight', 'PadB', 'PadB');
  void game.pushScreen(SettingsScreen);
  await visit(
    'PadDown',
    ...times(10, 'PadRight'),
    'PadDown',
    'PadRight',
    ...times(4, 'Tab'),
    ']',
    ...times(4, 'Tab'),
  );
  await visit(']', 'Tab', 'Enter', 'Escape', ...times(9, 'PadDown'));

  expect([...seen, ...run.announcements].filter((text) => /[a-z]/i.test(text))).toEqual([]);
  const { words } = options;
  for (const word of [words.settings, words.resetAll, words.unbound, words.space, words.mute, words.shift])
    expect(seen.join('\n')).toContain(word);
  expect(run.announcements).toContain(words.log);
  expect(run.announcements).toContain(words.askInput.replace('{action}', words.actions.up));
});

test('long words stack the buttons and widen the settings, and the words can change', async () => {
  const words = {
    yes: 'Ja, unbedingt speichern',
    no: 'Nein, alles verwerfen',
    motion: 'Erschütterungen und Überblendungen',
  };
  const { run, game } = await showBackdrop({ columns: 40, game: { words } });
  void showConfirm(game, '?');
  await run.step();
  expect(run.find(words.no).y).toBe(run.find(words.yes).y + 1);
  await run.resize(90, 24);
  Object.assign(words, { done: 'Fertig' });
  void game.pushScreen(SettingsScreen);
  await run.step();
  expect(run).toShow(words.motion);
  expect(run).toShow('Fertig');
});

test("the gamepad's keyboard types the game's characters, in rows of any length", async () => {
  const { run, game } = await showBackdrop({
    game: { words: { keyboardRows: ['あいうえおかき', 'やゆよ'] } },
  });
  const answer = track(showPrompt(game, '?'));
  await run.press('PadA', 'PadLeft', 'PadA', 'PadDown', 'PadA', 'PadRight', 'PadA');
  await run.click(run.find('え').x + 1, run.find('え').y);
  await run.press('PadStart');
  expect(answer.value).toBe('きよやえ');
});

test.each([
  [{ okay: 'Gut' }, 'Unknown word "okay"'],
  [{ ok: 5 }, 'words.ok must be a string, not 5.'],
  [{ position: '{nummer}' }, 'words.position has {nummer}, but takes {number} and {count}.'],
  [{ keyboardRows: 'abc' }, 'words.keyboardRows must be a list'],
  [{ keys: ['Enter'] }, 'words.keys must be an object of strings'],
])('the words %j are refused', async (words, message) => {
  await expect(show((screen) => new Menu(screen), { game: { words } })).rejects.toThrow(message);
});
