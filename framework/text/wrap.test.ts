import { expect, test } from 'vitest';
import { CLI } from '../ansi/cli.ts';
import { drawText } from './layout-text.ts';

test('text wraps at the edge of the surface', () => {
  const cli = new CLI({ columns: 12, rows: 3 });
  drawText(cli, 'The \x1b[31mquick brown\x1b[0m fox jumps', 2, 0);
  expect(cli.lines()).toEqual(['  The quick', '  brown fox', '  jumps']);
  expect([cli.cell(2, 1).fg, cli.cell(8, 1).fg]).toEqual([1, null]);
});
