import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { expect, test } from 'vitest';
import { succeed } from '../../repo/test-support/command.ts';
import { frames } from '../../repo/test-support/screenshot.ts';
import { main, play, useDevGames } from './panel.fixture.ts';

const start = useDevGames();
const rightOf = async (page, selector) => {
  const { x, width } = await page.locator(selector).boundingBox();
  return Math.round(x + width);
};

test('the panel opens beside the game, keeps its keys to itself and is absent from a build', async () => {
  const { page, press, field, focused, shows, says, root, command, problems } = await start();
  await page.keyboard.down('a');
  await press('F10');
  await expect.poll(() => rightOf(page, 'canvas[data-renderer]')).toBeLessThanOrEqual(640);
  expect(await page.locator('aside').boundingBox()).toEqual({ x: 640, y: 0, width: 320, height: 640 });
  expect(await focused()).toBe('pause');
  // This one went down in the game, which must hear it come up.
  await page.keyboard.up('a');
  const stops = [];
  for (let count = 0; count < 10; count++) {
    await press('x', 'Tab');
    stops.push(await focused());
  }
  expect(stops.join(' ')).toBe(
    'step speed moment play-on replay loop-start loop-end loop-clear tab-Fields tree',
  );
  await page.locator('footer').click();
  await press('y', 'Escape', 'b');
  await shows('keys:ab.');
  await says('footer', 'The game has the keys');
  await press('F8');
  expect(await rightOf(page, '#pixterm-figures')).toBeLessThan(640);
  await press('F10');
  await expect.poll(() => rightOf(page, 'canvas[data-renderer]')).toBe(960);
  await press('F10');
  expect(await focused()).toBe('tree');
  await press('F10', 'c');
  await expect.poll(() => field('events.join()')).toBe('keydowna,keyupa,keydownb,keyupb,keydownc,keyupc');
  expect(problems).toEqual([]);

  await succeed(root, process.execPath, command, 'build');
  const built = readdirSync(join(root, 'dist'), { recursive: true })
    .filter((name) => /\.(js|html)$/.test(name))
    .map((name) => readFileSync(join(root, 'dist', name), 'utf8'))
    .join();
  expect(built).toContain('keys:');
  expect(built).not.toMatch(/pixterm-panel|pixterm:(question|panel)|open-in-editor|stackTraceLimit/);
});

test.each([
  ['the window', ''],
  ['a parent', 'parent: "#game"'],
])('a game that fills %s shrinks but keeps its grid', async (_, parent) => {
  const { page, press, evaluate, field, says } = await start({
    'index.html':
      '<body style="margin:0"><div id="game" style="height:600px"></div><script type="module" src="/main.ts"></script>',
    'main.ts': main(`fit: 'fill', fontSize: 16, ${parent}`),
  });
  await expect.poll(() => evaluate('game.width')).toBe(120);
  const heard = await field('events.join()');
  await press('F10');
  await expect.poll(() => rightOf(page, 'canvas[data-renderer]')).toBe(640);
  await page.getByRole('tab', { name: 'Cell' }).click();
  const { x, y } = await page.locator('canvas[data-renderer]').boundingBox();
  await page.mouse.click(x + 4.5 * (640 / 120), y + 4);
  await says('#drawings', /^":"/);
  expect([await evaluate('game.width'), await field('events.join()')]).toEqual([120, heard]);
});

test("the page's styles stay out, nothing is clipped, and axe-core finds nothing", async () => {
  const { page, press, says } = await start({
    'index.html': `<style>* { color: red !important; letter-spacing: 9px !important } button, aside { display: none }</style>
      <main id="game"></main><script type="module" src="/main.ts"></script>`,
    'main.ts': main('parent: "#game"'),
    'play.ts': play('long = "wide ".repeat(99); get unread() { return 1; }'),
    'replays/a-name-that-is-far-too-long-for-one-line-of-the-panel.replay.json': '{}',
  });
  await press('F10');
  await expect.poll(() => rightOf(page, '#game')).toBeLessThanOrEqual(640);
  const look = (button) => [getComputedStyle(button).color, getComputedStyle(button).letterSpacing];
  expect(await page.locator('#step').evaluate(look)).toEqual(['rgb(228, 231, 238)', 'normal']);
  await page.evaluate(axe.source);
  for (const [name, shown] of [
    ['Fields', 'wide'],
    ['Cell', 'play.ts'],
    ['Replays', 'too-long'],
  ]) {
    await page.getByRole('tab', { name }).click();
    if (name === 'Cell') await page.locator('#look-up').click();
    await says(`#page-${name}`, shown);
    await frames(page);
    const { violations } = await page.evaluate(() => window.axe.run('pixterm-panel'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    const overflow = (box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight];
    for (const box of ['aside', `#page-${name}`])
      expect(await page.locator(box).evaluate(overflow)).toEqual([0, 0]);
  }
});

test('the tree is live, works by keyboard, and is as it was after a reload', async () => {
  const { page, press, says, text, field, focused, evaluate } = await start({
    'play.ts': play(`name = '<img src=x>'; reads = 0;
      get counted() { return ++this.reads; }
      hero = { pack: new Map([['gold', 5]]) };
      many = Array.from({ length: 5000 }, (_, at) => at * 2);`),
  });
  const current = '[role=treeitem][aria-selected=true]';
  await press('F10');
  await says('#tree', 'name: "<img src=x>"');
  await page.locator('#tree').focus();
  // The last row is the module that holds the game.
  await press('End', 'ArrowUp');
  expect([await text(current), await field('reads')]).toEqual(['counted: (run getter)', 0]);
  await press('Enter');
  await says('#tree', /reads: 1\b[\s\S]*counted: \(when run\) 1/);
  await press('ArrowUp', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'Enter', 'ArrowDown');
  expect(await text(current)).toBe('"gold": 5');
  await evaluate('game.screens.top.hero.pack.set("gold", 6)');
  await says(current, '"gold": 6');
  await press('ArrowLeft', 'ArrowLeft');
  expect([await text(current), await text('#tree')]).toEqual([
    'pack: Map(1)',
    expect.not.stringContaining('gold'),
  ]);
  await page.getByRole('treeitem', { name: 'many' }).click();
  await page.getByRole('treeitem', { name: '[4900 … 4999]' }).click();
  await press('PageDown', 'PageDown');
  await frames(page);
  const scrolled = () => page.locator('#page-Fields').evaluate((box) => box.scrollTop);
  const before = await scrolled();
  expect([before > 500, await text(current), await field('reads')]).toEqual([true, '4919: 9838', 1]);
  await page.reload();
  await says(current, '4919: 9838');
  expect([await scrolled(), await focused()]).toEqual([before, 'tree']);
});

test('the tree also shows the variables of a game that keeps its state in modules', async () => {
  const { page, press, says, text } = await start({
    'state.js': 'export let gold = 1; export function earn() { gold += 2; }',
    'play.ts': `import { earn } from './state.js'; window.earn = earn;\n${play()}`,
  });
  await press('F10');
  await page.getByRole('treeitem', { name: 'state.js' }).click();
  await says('#tree', 'gold: 1');
  await page.evaluate('earn()');
  await says('#tree', 'gold: 3');
  expect(await text('#tree')).not.toMatch(/earn|play\.ts/);
});
