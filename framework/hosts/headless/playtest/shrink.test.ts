import { expect, test } from 'vitest';
import { Shrinker } from './shrink.ts';
import { describeStep, framesOf, type Step } from './steps.ts';

const presses = (keys: string): Step[] => [...keys].map((key) => ({ kind: 'press', key }));

/** Shrinks against a game that is a function of each frame's key, and gives true when it crashes. */
async function shrunk(steps: Step[], start: () => (key: string | undefined) => boolean): Promise<string[]> {
  const attempt = async (candidate: Step[]): Promise<Step[] | undefined> => {
    const game = start();
    const last = candidate.findIndex((step) =>
      framesOf([step]).some((events) => game(events.find(({ type }) => type === 'keydown')?.key)),
    );
    return last < 0 ? undefined : candidate.slice(0, last + 1);
  };
  return (await new Shrinker(steps, attempt).shrink()).map(describeStep);
}

test('keeps only the presses that matter, and drops a menu that was opened and closed', async () => {
  const result = await shrunk(presses('qwe(rt)yaui(o)psdf()gbhjk()lzxc'), () => {
    let [wanted, isInMenu] = ['abc', false];
    return (key) => {
      if (key === ')' && !isInMenu) wanted = 'never';
      if (key === '(' || key === ')') isInMenu = key === '(';
      if (!isInMenu && key === wanted[0]) wanted = wanted.slice(1);
      return wanted === '';
    };
  });
  expect(result).toEqual(['press a', 'press b', 'press c']);
});

test('turns presses that only pass the time into the shortest wait', async () => {
  const result = await shrunk(presses(`${'abc'.repeat(40)}x`), () => {
    let frames = 0;
    return (key) => frames++ >= 100 && key === 'x';
  });
  expect(result).toEqual(['wait 100 frames', 'press x']);
});

test('turns a typed line into its one key that matters', async () => {
  const result = await shrunk([{ kind: 'type', text: 'open box\n' }], () => (key) => key === 'b');
  expect(result).toEqual(['press b']);
});
