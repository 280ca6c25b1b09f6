import { Game, Saves, Screen } from 'pixterm';
import { launch } from 'pixterm/testing';
import { onTestFinished } from 'vitest';

/** The saves of a game with storage of its own, and a way to open the same slots with other options. */
export async function startSaves(options) {
  const { game } = await launch(() => {
    const made = new Game({ id: 'cave' });
    made.switchScreen(class extends Screen {});
    return made;
  });
  onTestFinished(() => game.stop());
  const withOptions = (other) => new Saves(game, other);
  return { game, saves: withOptions(options), withOptions };
}
