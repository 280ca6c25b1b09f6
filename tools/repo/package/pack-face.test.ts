import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packFace } from './pack-face.ts';

const folder = new URL('../../../fonts/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');
const linesOf = (text) =>
  text
    .split('\n')
    .filter((line) => !/^(STARTCHAR|SWIDTH|$)/.test(line))
    .join('\n');

test.each(readdirSync(folder).filter((name) => name.endsWith('.bdf')))(
  '%s unpacks to its own lines',
  (name) => {
    const unpacked = new Function(packFace(read(name), name).replace('export default', 'return'))();
    expect(linesOf(unpacked) === linesOf(read(name))).toBe(true);
  },
);

test('a face whose glyphs differ in size is refused', () => {
  const text = read('ter-u16n.bdf').replace('\nBBX 8 16', '\nBBX 7 16');
  expect(() => packFace(text, 'odd.bdf')).toThrow(/odd\.bdf: .*same box/);
});
