import { expect, test, vi } from 'vitest';
import { gameFiles } from './game-files.ts';
import { TEMPLATES } from './templates.ts';

vi.mock('./tarball.ts', () => ({ packOwnPackage: () => Buffer.alloc(0) }));

const idsIn = (files) =>
  [...String(files.get('src/game.ts')).matchAll(/^ +id: '(.*)',$/gm)].map(([, id]) => id);

test.each(Object.keys(TEMPLATES))('two %s games of one name get different ids', (template) => {
  const [first, second] = [1, 2].map(() => idsIn(gameFiles("My Game, id: 'x'", template)));
  for (const ids of [first, second])
    expect(ids).toEqual([expect.stringMatching(/^my-game-id-x-[\da-f]{12}$/)]);
  expect(first).not.toEqual(second);
});
