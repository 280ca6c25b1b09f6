import { expect, test } from 'vitest';
import { editedGame, play } from './edited-game.fixture.ts';

test.each([
  ['in a field', `button = new Button(this, 'Go', act); render() { this.button.draw(this.cli); }`],
  [
    'that only its sibling leads to',
    `other = new Button(this, 'Other', () => {});
    onInit() { const button = new Button(this, 'Go', act); this.paint = () => button.draw(this.cli); }
    render() { this.paint(); }`,
  ],
])('a widget %s calls the edited function', async (_, members) => {
  const actions = (word) => `export function act() { globalThis.acted.push('${word}'); }`;
  const acted = [];
  Object.assign(globalThis, { acted });
  const { save, press } = await editedGame({
    'play.ts': play(members, `import { Button } from 'pixterm/widgets'; import { act } from './act.ts';`),
    'act.ts': actions('old'),
  });
  await press('Enter');
  await save('act.ts', actions('new'));
  await press('Enter');
  expect(acted).toEqual(['old', 'new']);
});

test('a rectangle laid out in a view follows an edit that only moves the view', async () => {
  const screen = (x) =>
    play(
      `render() { grid.clear(); grid.view(AREA).print('here', 0, 0); this.cli.blit(grid); }`,
      `import { inset } from 'pixterm/widgets'; import { grid } from './grid.ts';
      const AREA = inset(grid.view(${x}, 0, 8, 1), 1, 0);`,
    );
  const { save, line } = await editedGame({
    'play.ts': screen(1),
    'grid.ts': `import { CLI } from 'pixterm'; export const grid = new CLI({ columns: 20, rows: 1 });`,
  });
  expect(line()).toBe('  here');
  expect(await save('play.ts', screen(4))).toBe('     here');
});
