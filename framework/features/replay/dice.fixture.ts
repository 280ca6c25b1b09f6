import { Game, Preferences, Saves, Screen } from '../../entries/core.ts';

/** A game whose cells depend on everything that a replay must hold. `roll` is where its numbers come from. */
export function dice({ roll = (game) => game.random.int(1, 1e6), ...options } = {}) {
  class Table extends Screen {
    saves = new Saves(this.game);
    log = [];
    elapsed = 0;

    async onEntry() {
      const visits = ((await this.saves.load('visits')).data ?? 0) + 1;
      await this.saves.save('visits', visits);
      this.log.push(`visit ${visits} of ${Preferences.load().get('name', 'nobody')}`);
    }

    handleEvent(event) {
      if (event.type === 'action' && event.action === 'cancel') this.game.stop();
      if (event.type === 'action' && event.action === 'confirm') this.log.push(`rolled ${roll(this.game)}`);
      if (event.type === 'pointerdown') this.log.push(`clicked ${event.x},${event.y}`);
      if (event.type !== 'text') return;
      this.log.push(`named ${event.text}`);
      Preferences.load().set('name', event.text);
      Preferences.load().save();
    }

    update(dt) {
      this.elapsed += dt;
    }

    render() {
      this.cli.print(`${this.game.width} wide, ${Math.floor(this.elapsed * 10)} tenths`, 0, 0, {
        fg: 'green',
        bold: true,
      });
      for (const [y, line] of this.log.entries()) this.cli.print(line, 0, y + 1, { bg: '#203040' });
    }
  }
  return () => {
    const game = new Game({ id: 'dice', columns: 30, rows: 8, ...options });
    game.addScreen('table', Table);
    game.switchScreen('table');
    return game;
  };
}
