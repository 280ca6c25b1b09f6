import { expect } from 'vitest';
import { until } from './editor.fixture.ts';

/** A round trip, so that the hero leaves any room's center and stays near it. */
const STROLL = 'Right Down Right Up Left Up Left Left Down Right'.split(' ').map((way) => `Arrow${way}`);

export const turnOf = (screen) => Number(/Turn (\d+)/.exec(screen)?.[1]);

/** Applies `[from, to, from, to, …]`. Each `from` must be there, and a string is replaced only once. */
export function replaced(text, pairs = []) {
  let result = text;
  for (let at = 0; at < pairs.length; at += 2) {
    expect(result).toMatch(pairs[at]);
    result = result.replace(pairs[at], pairs[at + 1]);
  }
  return result;
}

function write(editor, { add = {}, file, edit }) {
  for (const [name, text] of Object.entries(add)) editor.write(`src/${name}`, text);
  if (file) editor.write(`src/${file}`, replaced(editor.read(`src/${file}`), edit));
}

/**
 * Plays a table of steps. A step is one of these:
 *
 * - `{ save, file, edit }` saves a file. `add` first writes new files. Afterwards
 *   the whole screen must be as it was, apart from the replacements in `shows`. With `error`, the overlay must
 *   match that instead, and `check` may look closer. With `isOffline`, the dev server is stopped for the save and then started again.
 * - `{ press, see }` presses keys, and waits for the screen to match.
 * - `{ run }` calls a function with the editor.
 *
 * After each good save the player takes a step, if `canWalk` says so. `check` is given the screen after it.
 */
export async function playSteps(editor, steps, { canWalk, check }) {
  let place = await editor.screen();
  let walked = 0;
  let isBroken = false;

  async function walk() {
    const turn = turnOf(place);
    place = await editor.press(STROLL[walked++ % STROLL.length], place);
    expect(turnOf(place)).toBe(turn + 1);
    check(place);
  }

  async function save(step) {
    const count = editor.outcomes.length;
    const printed = editor.output().length;
    await editor.react(async () => {
      if (step.isOffline) await editor.stopServer();
      write(editor, step);
      if (step.isOffline) await editor.startServer();
    });
    if (step.error) {
      isBroken = true;
      await until(editor.overlay).toMatch(step.error);
      await step.check?.(editor);
      return;
    }
    await until(() => editor.outcomes.length).toBeGreaterThan(count);
    place = replaced(place, step.shows);
    await until(editor.screen).toBe(place);
    // What a broken save reported may arrive late.
    if (isBroken) editor.takeProblems();
    isBroken = false;
    if (canWalk(place)) await walk();
    expect(editor.outcomes.slice(count)).toHaveLength(1);
    // The place was kept, so later steps can still be judged.
    expect.soft(editor.outcomes[count], step.save).not.toContain('The run differs');
    await until(() => editor.output().slice(printed)).toContain(editor.outcomes[count]);
  }

  for (const step of steps) {
    const printed = editor.output().length;
    try {
      if (step.save) await save(step);
      else {
        for (const key of step.press ?? []) await editor.press(key);
        if (step.see) await until(editor.screen).toMatch(step.see);
        await step.run?.(editor);
        place = await editor.nextScreen();
      }
      if (!isBroken) expect(editor.takeProblems()).toEqual([]);
    } catch (error) {
      const name = step.save ?? step.run?.name ?? `press ${step.press}`;
      error.message = `At "${name}": ${error.message}\nThe server said:\n${editor.output().slice(printed)}`;
      throw error;
    }
  }
}

/** Presses F7, and gives the line that ends the catch-up. */
export async function replay(editor) {
  const count = editor.outcomes.length;
  await editor.page.keyboard.press('F7');
  await until(() => editor.outcomes[count]).toMatch(/^Caught up/);
  return editor.outcomes[count];
}

/** Reloads the page, and gives the new game's first screen. */
export async function reload(editor) {
  await editor.page.reload();
  return editor.nextScreen();
}
