import { Game, Screen } from '../../entries/core.ts';

/** A maker of a game with one screen, whose hooks are given, and the list of the events that it gets. */
export function probe(hooks = {}, options = {}) {
  const events = [];
  class Probe extends Screen {
    handleEvent(event) {
      events.push(event);
    }
  }
  Object.assign(Probe.prototype, hooks);
  const createGame = () => {
    const game = new Game({ columns: 20, rows: 4, ...options });
    game.addScreen('probe', Probe);
    game.switchScreen('probe');
    return game;
  };
  return { createGame, events };
}
