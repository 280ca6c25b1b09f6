import { effectsOf, Game, rgb, Screen, tween } from 'pixterm';

class Note extends Screen {
  transparent = true;
  visits = 0;

  onEntry() {
    this.visits++;
  }

  handleEvent(event) {
    if (event.type === 'keydown' && event.key === 'Enter') this.game.popScreen();
  }

  render() {
    this.cli.print(`note visit ${this.visits}`, 0, 6);
  }
}

class End extends Screen {
  async onEntry() {
    void this.blink();
    await new Promise((resolve) => setTimeout(resolve, 200));
    this.text = 'loaded';
  }

  async blink() {
    await this.sleep(1000);
  }

  render() {
    this.cli.print(`${this.game.screens.stack.join(' > ')} ${this.text ?? 'loading'}`, 0, 0);
  }
}

class Play extends Screen {
  counts = { sleeps: 0, tweens: 0, shots: 0, resizes: 0 };
  look = { color: rgb(255, 0, 0), x: 0 };

  onEntry() {
    tween(this, this.look, { color: rgb(0, 0, 0) }, 2, 'linear');
    void this.count('sleeps', () => this.sleep(0.02));
    void this.count('tweens', () => tween(this, this.look, { x: 1 }, 0.02));
  }

  async count(name, wait) {
    for (;;) {
      await wait();
      this.counts[name]++;
    }
  }

  handleEvent(event) {
    if (event.type === 'resize') this.counts.resizes++;
    if (event.type === 'keydown' && event.key === 'o') this.game.pushScreen(Note);
    if (event.type !== 'keydown' || event.key !== 'f') return;
    effectsOf(this.game).fadeTo('end', undefined, 0.2);
    this.after(0.05, () => this.game.pushScreen(Note));
  }

  update() {
    if (this.game.input.wasPressed('confirm')) this.counts.shots++;
  }

  render() {
    for (const [y, entry] of Object.entries(this.counts).entries())
      this.cli.print(entry.join(' '), 0, y, { fg: this.look.color });
  }
}

/** A game whose cells show each way in which the rules of version 1 differ from those of version 2. */
export function createGame() {
  const game = new Game({ id: 'rules', columns: 30, rows: 8 });
  game.addScreen('play', Play);
  game.addScreen('Note', Note);
  game.addScreen('end', End);
  game.switchScreen('play');
  return game;
}

/** The run that fixtures/rules-version-*.replay.json hold. */
export async function playThrough(run) {
  await run.step(29);
  await run.press('o');
  await run.resize(28, 8);
  await run.press('Enter', 'o', 'Enter', 'f');
  await run.step(11);
}
