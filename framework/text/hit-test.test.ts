import { expect, test } from 'vitest';
import { blockFont } from './fonts.fixture.ts';
import { layoutText } from './layout-text.ts';

test('each cell names the whole character in it', () => {
  const layout = layoutText('a😀e\u0301b');
  expect([-1, 0, 1, 2, 3, 4, 5, 50].map((x) => layout.indexAt(x, 0))).toEqual([0, 0, 1, 1, 3, 5, 6, 6]);
  expect([0, 1, 2, 3, 4, 5, 6].map((index) => layout.pointAt(index).x)).toEqual([0, 1, 1, 3, 3, 4, 5]);
});

test('a point beyond a line stays on that line', () => {
  const layout = layoutText('ab cd\nef', { width: 3 });
  expect([-4, 0, 1, 2, 9].map((y) => layout.indexAt(20, y))).toEqual([2, 2, 5, 8, 8]);
  expect(layout.pointAt(3)).toMatchObject({ x: 0, y: 1, line: 1 });
});

test('in mixed text, indices run backward where the letters do', () => {
  const layout = layoutText('ab אבג c');
  expect([0, 1, 2, 3, 4, 5, 6, 7].map((x) => layout.indexAt(x, 0))).toEqual([0, 1, 2, 5, 4, 3, 6, 7]);
  expect(layout.pointAt(3)).toMatchObject({ x: 5, caretX: 6 });
  expect([4.1, 4.9].map((x) => layout.caretAt(x, 0))).toEqual([5, 4]);
});

test('a right-to-left line ends at its left', () => {
  const layout = layoutText('אב', { width: 5 });
  expect([0, 2, 3, 4, 9].map((x) => layout.indexAt(x, 0))).toEqual([2, 2, 1, 0, 0]);
  expect(layout.pointAt(2)).toMatchObject({ x: 2, caretX: 3 });
});

test('columns are counted from the right', () => {
  const layout = layoutText('一二三', { direction: 'ttb', height: 2 });
  expect([3, 2, 1, 0].map((x) => layout.indexAt(x, 0))).toEqual([0, 0, 2, 2]);
  expect(layout.pointAt(1)).toMatchObject({ x: 2, y: 1, width: 2, height: 1 });
});

test('a click puts the caret at the nearer end of a character', () => {
  const layout = layoutText('iW', { font: blockFont({ i: 4, W: 10 }) });
  expect([1, 3, 8, 10, 99].map((x) => layout.caretAt(x, 5))).toEqual([0, 1, 1, 2, 2]);
});
