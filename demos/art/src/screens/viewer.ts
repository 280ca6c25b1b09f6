import { effectsOf, type GameEvent, Preferences, type Rect, Screen, soundOf, tween } from 'pixterm';
import type { Art } from 'pixterm/art';
import { contains, themeColors } from 'pixterm/widgets';
import { PIECES } from '../pieces.ts';
import { BUMP, CLICK, MUSIC, TURN } from '../sounds.ts';

interface Point {
  x: number;
  y: number;
}

const WINDOW: Rect = { x: 2, y: 2, width: 80, height: 26 };
const STEPS: Record<string, Point> = {
  left: { x: -16, y: 0 },
  right: { x: 16, y: 0 },
  up: { x: 0, y: -6 },
  down: { x: 0, y: 6 },
};

export class ViewerScreen extends Screen {
  index = 0;
  art!: Art;
  /** How many of a REXPaint file's layers are left out, from the top. */
  peeled = 0;
  /** The cell of the picture in the window's corner. It glides toward `goal`. */
  scroll: Point = { x: 0, y: 0 };
  goal: Point = { x: 0, y: 0 };
  /** The cell of the picture that the pointer is dragging. */
  grip: Point | undefined;
  /** What can be clicked, as last drawn. */
  buttons: (Rect & { press(): void })[] = [];

  override async onEntry(index: number): Promise<void> {
    const { file, load, description } = PIECES[index];
    this.art = await load(`assets/${file}`);
    this.index = index;
    this.peeled = 0;
    this.scroll = { x: 0, y: 0 };
    this.goal = { x: 0, y: 0 };
    this.game.announce(`${file}. ${description}`);
    // Music that is playing already carries on.
    soundOf(this.game).playMusic(MUSIC, { volume: 0.3 });
  }

  override handleEvent(event: GameEvent): void {
    if (event.type === 'action') this.act(event.action, event.repeat);
    if (event.type === 'wheel') this.scrollTo(this.goal.x, this.goal.y + event.deltaY);
    if (event.type === 'pointerup') this.grip = undefined;
    if (event.type === 'pointermove' && this.grip)
      this.scrollTo(this.grip.x - event.x, this.grip.y - event.y);
    if (event.type === 'pointerdown') {
      this.buttons.find((button) => contains(button, event))?.press();
      if (contains(WINDOW, event)) this.grip = { x: this.goal.x + event.x, y: this.goal.y + event.y };
    }
  }

  act(action: string, repeat = false): void {
    const [effects, sound] = [effectsOf(this.game), soundOf(this.game)];
    const step = STEPS[action];
    const moved = step && this.scrollTo(this.goal.x + step.x, this.goal.y + step.y);
    if (moved || repeat) return;
    if (step) {
      effects.shake(0.6, 0.25);
      sound.play(BUMP);
    } else if (action === 'confirm') {
      this.show((this.index + 1) % PIECES.length);
    } else if (action === 'layers' && this.art.layers.length > 0) {
      this.peeled = (this.peeled + 1) % this.art.layers.length;
      sound.play(CLICK);
    } else if (action === 'crt' || action === 'sound' || action === 'fullScreen') {
      if (action === 'crt') effects.crt = !effects.crt;
      if (action === 'sound') sound.muted = !sound.muted;
      if (action === 'fullScreen') effects.fullScreen = !effects.fullScreen;
      sound.play(CLICK);
      Preferences.load().save();
    }
  }

  show(index: number): void {
    soundOf(this.game).play(TURN);
    effectsOf(this.game).fadeTo('viewer', index);
  }

  /** Glides to the nearest place that keeps the window full, and says whether that is a new one. */
  scrollTo(x: number, y: number): boolean {
    const before = this.goal;
    this.goal = {
      x: Math.max(0, Math.min(x, this.art.columns - WINDOW.width)),
      y: Math.max(0, Math.min(y, this.art.rows - WINDOW.height)),
    };
    tween(this, this.scroll, this.goal, this.game.reducedMotion ? 0 : 0.25, 'out');
    return this.goal.x !== before.x || this.goal.y !== before.y;
  }

  override render(): void {
    const { art, cli } = this;
    const colors = themeColors(cli);
    cli.box(WINDOW.x - 1, WINDOW.y - 1, WINDOW.width + 2, WINDOW.height + 2, {
      border: 'rounded',
      fg: colors.border,
    });
    const layers = this.peeled > 0 ? art.layers.slice(0, -this.peeled) : [art];
    for (const layer of layers) {
      cli
        .view(WINDOW)
        .blit(layer, -Math.round(this.scroll.x), -Math.round(this.scroll.y), { transparent: true });
    }
    this.drawScrollBars();
    this.buttons = [];
    this.drawTabs();
    this.drawKeys();
  }

  drawScrollBars(): void {
    const { art, cli, scroll } = this;
    const { x, y, width, height } = WINDOW;
    const style = { fg: themeColors(cli).accent };
    const [across, down] = [width / art.columns, height / art.rows];
    if (across < 1)
      cli.fill(x + Math.round(scroll.x * across), y + height, Math.round(width * across), 1, '━', style);
    if (down < 1)
      cli.fill(x + width, y + Math.round(scroll.y * down), 1, Math.round(height * down), '┃', style);
  }

  drawTabs(): void {
    const { art, cli } = this;
    const colors = themeColors(cli);
    let x = WINDOW.x;
    PIECES.forEach(({ file }, index) => {
      const style =
        index === this.index ? { fg: colors.onAccent, bg: colors.accent, bold: true } : { fg: colors.muted };
      const width = cli.print(` ${file} `, x, 0, style);
      this.buttons.push({ x, y: 0, width, height: 1, press: () => this.show(index) });
      x += width + 1;
    });
    const layers =
      art.layers.length > 0 && `${art.layers.length - this.peeled} of ${art.layers.length} layers`;
    const facts = [art.title, layers, `${art.columns}×${art.rows}`].filter(Boolean).join(' · ');
    cli.print(facts, WINDOW.x + WINDOW.width - facts.length, 0, { fg: colors.muted });
  }

  drawKeys(): void {
    const { art, cli, game } = this;
    const colors = themeColors(cli);
    const state = (on: boolean): string => (on ? 'on' : 'off');
    const keys = [
      art.layers.length > 0
        ? ['L', 'layers', 'layers']
        : ['←↑↓→', 'scroll', art.rows > WINDOW.height ? 'down' : 'right'],
      ['Enter', 'next', 'confirm'],
      ['C', `CRT ${state(effectsOf(game).crt)}`, 'crt'],
      ['M', `sound ${state(!soundOf(game).muted)}`, 'sound'],
      ['F', 'full screen', 'fullScreen'],
    ];
    const y = game.height - 1;
    keys.forEach(([key, label, action], index) => {
      const x = WINDOW.x + 1 + index * 16;
      cli.print(key, x, y, { fg: colors.accent, bold: true });
      cli.print(label, x + key.length + 1, y, { fg: colors.text });
      this.buttons.push({ x, y, width: 14, height: 1, press: () => this.act(action) });
    });
  }
}
