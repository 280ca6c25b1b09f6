import { expect, test } from 'vitest';
import { blockFont } from '../text/fonts.fixture.ts';
import { SpriteList } from './sprite-list.ts';

test('sprites are sorted by depth, and equals keep their order', () => {
  const list = new SpriteList();
  for (const [char, depth] of [
    ['a', 1],
    ['b', 0],
    ['c', -1],
    ['d', 0],
  ])
    list.put(0, 0, char, { depth });
  list.sort();
  expect(list.items.map((sprite) => sprite.char).join('')).toBe('cbda');
});

test('the next frame reuses the same objects', () => {
  const list = new SpriteList();
  list.put(0, 0, 'a', { scale: 3 });
  const [first] = list.items;
  list.clear();
  list.put(1.6, 2, '👩‍🚀b');
  expect(list.items[0]).toBe(first);
  expect(first).toMatchObject({ char: '👩‍🚀', x: 1.6, column: 2, row: 2, scale: 1 });
});

test("a font's glyph hangs from the font's ascent", () => {
  const list = new SpriteList();
  list.put(0, 0, 'A', { font: blockFont({ A: 8 }), scale: 2 });
  expect(list.items[0]).toMatchObject({ offsetX: 2, offsetY: 4 });
});

test('what could not be seen is left out, and a scale is made whole', () => {
  const list = new SpriteList();
  list.put(Number.NaN, 0, 'a');
  list.put(0, 0, '');
  list.put(0, 0, 'a', { opacity: 0 });
  for (const scale of [2.4, -1, Number.NaN, 1e9]) list.put(0, 0, 'b', { scale });
  expect(list.items.map((sprite) => sprite.scale)).toEqual([2, 1, 1, 64]);
});
