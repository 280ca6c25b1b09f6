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
