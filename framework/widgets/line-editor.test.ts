import { expect, test } from 'vitest';
import { key } from './console/console.fixture.ts';
import { LineEditor } from './line-editor.ts';

/** The line after some keys, with a bar at the cursor. `^` before a key holds Ctrl. */
function after(options, ...keys) {
  const editor = new LineEditor(options);
  for (const name of keys)
    editor.handleEvent(key('keydown', name.replace('^', ''), { ctrl: name[0] === '^' }));
  return `${editor.characters.slice(0, editor.cursor).join('')}|${editor.characters.slice(editor.cursor).join('')}`;
}

test.each([
  ['a👩‍👩‍👧', ['Backspace'], 'a|'],
  ['e\u0301🇫🇷x', ['Home', 'Delete', 'ArrowRight'], '🇫🇷|x'],
  ['ab', ['ArrowRight', 'Delete'], 'ab|'],
  ['ab', ['Home', 'ArrowLeft', 'Backspace'], '|ab'],
  ['take the lamp', ['^ArrowLeft', '^Backspace'], 'take |lamp'],
  ['take the lamp', ['^a', '^ArrowRight', '^k'], 'take|'],
  ['take', ['ArrowLeft', '^u', 'End'], 'e|'],
])('%s after %j is %s', (value, keys, expected) => {
  expect(after({ value }, ...keys)).toBe(expected);
});

test('the greatest length counts whole characters, and a mark still fits on a full line', () => {
  const editor = new LineEditor({ value: '👩‍🚀e', maxLength: 2 });
  editor.insert('\u0301xyz');
  expect(editor.value).toBe('👩‍🚀e\u0301');
});

test('a paste becomes one line without controls, cut to the room that is left', () => {
  const editor = new LineEditor({ value: '<>', maxLength: 9 });
  editor.cursor = 1;
  editor.insert('a\r\nb\tc\x1b\x07\u202edefgh\n');
  expect(editor.value).toBe('<a b cde>');
});

test('a huge paste stops at the limit', () => {
  expect(new LineEditor({ value: 'x'.repeat(5_000_000) }).value).toHaveLength(4096);
});

test('the history steps back, stops at its ends and returns to the draft', () => {
  const options = { value: 'draft', history: ['one', 'two'] };
  expect(after(options, 'ArrowUp')).toBe('two|');
  expect(after(options, 'ArrowUp', 'ArrowUp', 'ArrowUp')).toBe('one|');
  expect(after(options, 'ArrowUp', 'ArrowDown', 'ArrowDown')).toBe('draft|');
});

test('blank and repeated lines stay out of the history', () => {
  const history = [];
  for (const value of ['a', 'a', ' ', 'b']) new LineEditor({ value, history }).commit();
  expect(history).toEqual(['a', 'b']);
});
