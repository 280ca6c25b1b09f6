import { type GameEvent, Screen } from 'pixterm';
import { type Effect, Fire, Plasma } from '../effects.ts';

export class PlasmaScreen extends Screen {
  effects: Effect[] = [new Plasma(), new Fire(this.game.width, this.game.height * 2)];
  frames = 0;
  framesASecond = 60;

  override onEntry(): void {
    this.every(1, () => this.countFrames());
  }

  countFrames(): void {
    this.framesASecond = this.frames;
    this.frames = 0;
  }

  override handleEvent(event: GameEvent): void {
    const isConfirm = event.type === 'action' && event.action === 'confirm';
    if (isConfirm || event.type === 'pointerdown') this.effects.reverse();
  }

  override update(dt: number): void {
    this.frames++;
    this.effects[0].advance(dt, this.game.random);
  }

  override render(): void {
    const { cli } = this;
    const [effect, other] = this.effects;
    // One style object and rgb() colours: thousands of cells a frame, and nothing for the collector.
    const style = { fg: 0, bg: 0 };
    for (let y = 0; y < cli.rows; y++) {
      for (let x = 0; x < cli.columns; x++) {
        style.fg = effect.colorAt(x, y * 2);
        style.bg = effect.colorAt(x, y * 2 + 1);
        cli.put(x, y, '▀', style);
      }
    }
    const label = ` ${effect.name} · ${this.framesASecond} fps · Space or a tap: ${other.name} `;
    cli.print(label, 2, 1, { fg: '#ffffff', bg: '#14101c' });
  }
}
