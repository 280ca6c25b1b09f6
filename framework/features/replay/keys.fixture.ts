import { Game, Screen } from 'pixterm';

class Log extends Screen {
  fired = [];

  handleEvent(event) {
    if (event.type === 'action') this.fired.push(event.action);
  }

  render() {
    const { input } = this.game;
    this.cli.print(this.fired.join(' '), 0, 0);
    if (input.device === 'touch') this.cli.print(`touch ${input.axis('LeftStickX')}`, 0, 1);
  }
}

/** A game whose cells show how the rules and the events of version 4 differ from those of version 3. */
export function createGame() {
  const actions = { pack: ['i'], quaff: ['q'], quit: ['Q'] };
  const game = new Game({ id: 'keys', columns: 30, rows: 2, actions });
  game.switchScreen(Log);
  return game;
}

/** The keys that fixtures/keys-version-*.replay.json hold. */
export async function playThrough(run) {
  const key = { key: 'ш', code: 'KeyI', shift: false, ctrl: false, alt: false, meta: false, repeat: false };
  await run.send({ type: 'keydown', ...key }, { type: 'keyup', ...key });
  await run.press('Q');
}
