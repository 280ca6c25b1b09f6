import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { entriesOf } from './entries.ts';
import { pageOf, referenceOf, reportOf } from './render.ts';

const entries = entriesOf(fileURLToPath(new URL('../../..', import.meta.url)));

test('the public types are those of the report, which `npm run api` rewrites', async () => {
  await expect(reportOf(entries)).toMatchFileSnapshot('public-types.txt');
});

test.each(entries)('the reference of $path says what its doc comments do', async (entry) => {
  await expect(referenceOf(entry)).toMatchFileSnapshot(`../../../docs/api/${pageOf(entry)}`);
});

test.each(entries)('every name that $path has at run time is in the report', async ({ path, exports }) => {
  const values = exports
    .filter(({ code, isTypeOnly }) => !isTypeOnly && !/^(type|interface) /.test(code))
    .map(({ name }) => name);
  expect(Object.keys(await import(path)).sort()).toEqual(values.sort());
});

test('every public name and member has a doc comment', () => {
  const bare = entries
    .flatMap(({ exports, unnamed }) => [...exports, ...unnamed])
    .flatMap(({ name, doc, members }) => [
      ...(doc ? [] : [name]),
      ...members
        .filter((member) => !member.doc && !/^(constructor\(|type: ')/.test(member.code))
        .map((member) => `${name}: ${member.code}`),
    ]);
  expect(bare).toEqual([]);
});
