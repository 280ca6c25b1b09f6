import type { Container } from 'pixi.js';
import { failureHeading } from '../../game/failure-screen.ts';
import type { Frame } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';
import type { GameOptions } from '../../game/options.ts';
import { Pacer } from '../../game/pacer.ts';
import { Display } from './display.ts';
import { Feel } from './feel.ts';
import { attachInput, type InputBinding } from './input/attach-input.ts';
import { Painters } from './painters/painters.ts';
import { Viewport } from './viewport.ts';

/** Runs a game on the display's frames, in a canvas of a page. */
export class BrowserHost implements Host {
  private readonly motion = matchMedia('(prefers-reduced-motion: reduce)');
  private viewport: Viewport | undefined;
  private display: Display | undefined;
  private readonly painters = new Painters({
    show: (canvas) => this.viewport?.show(canvas),
    pointAt: (clientX, clientY) => this.pointAt(clientX, clientY),
    repaint: () => this.paint(),
  });
  private shown: Frame | undefined;
  private input: InputBinding | undefined;
  private feel: Feel | undefined;
  private background = '';
  private frameRequest = 0;
  private stopped = false;

  constructor(private readonly options: GameOptions) {}

  get cellSize(): { width: number; height: number } {
    const stamps = this.display?.stamps;
    return { width: stamps?.cellWidth ?? 8, height: stamps?.cellHeight ?? 16 };
  }

  get reducedMotion(): boolean {
    return this.motion.matches;
  }

  get controls(): Host['controls'] {
    return this.input && { ...this.input.controls, cell: this.cellSize };
  }

  get stage(): Container | undefined {
    return this.painters.stage;
  }

  async start(link: HostLink): Promise<void> {
    const { options } = this;
    if (!document.body)
      await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
    if (this.stopped) return;
    const viewport = new Viewport(options);
    this.viewport = viewport;
    this.display = new Display(viewport, options, link);
    this.feel = new Feel(viewport, link, options.renderer !== 'canvas');
    this.showBackground(link.frame);
    if (options.title !== undefined && !options.parent) document.title = options.title;
    this.input = attachInput({
      root: viewport.root,
      ownsWindow: !options.parent,
      options,
      send: (event) => link.send(event),
      claimsKey: (event) => link.claimsKey(event),
      cellAt: (clientX, clientY) => {
        const { x, y } = this.pointAt(clientX, clientY);
        return { x: x * link.frame.grid.columns, y: y * link.frame.grid.rows };
      },
      cellBox: (x, y) => viewport.cellBox(x, y),
      gridSize: () => link.frame.grid,
    });
    await Promise.all([this.display.refit(), this.painters.start(options.renderer)]);
    if (!this.stopped) this.runClock(link);
  }

  present(frame: Frame): void {
    const { display } = this;
    if (!display?.stamps) return;
    display.update(frame);
    this.showBackground(frame);
    this.feel?.present(frame);
    this.shown = frame;
    this.paint();
    this.input?.present(frame);
  }

  fail(failure: Failure): void {
    console.error(`pixterm: ${failureHeading(failure)}:`, failure.error);
  }

  stop(): void {
    this.stopped = true;
    cancelAnimationFrame(this.frameRequest);
    this.input?.dispose();
    this.feel?.dispose();
    this.display?.dispose();
    this.painters.stop();
    this.viewport?.dispose();
    this.shown = this.feel = this.display = this.input = this.viewport = undefined;
  }

  private runClock(link: HostLink): void {
    const pacer = new Pacer(this.options.targetFps ?? 60);
    const tick = (now: number): void => {
      this.frameRequest = requestAnimationFrame(tick);
      const busy = link.busy || this.painters.isLoading;
      // Gamepads are read between a slow game's frames too, or a short press would be missed.
      if (!busy) this.input?.poll(now);
      const waits = busy || this.input?.isLoading();
      if (waits) pacer.restart();
      const dt = waits ? 0 : pacer.tick(now);
      if (dt !== 0) void link.step(dt);
    };
    this.frameRequest = requestAnimationFrame(tick);
  }

  private paint(): void {
    const { display, shown } = this;
    const painter = this.painters.next();
    if (!painter || !shown || !display?.stamps) return;
    const drew = painter.paint(shown, display.stamps, display.scale, !this.reducedMotion);
    this.feel?.effects?.present(shown, painter, drew, display.stamps.cellHeight);
    // Tells tools and the curious which painter has drawn.
    painter.canvas.dataset.renderer ??= painter.kind;
  }

  private pointAt(clientX: number, clientY: number): { x: number; y: number } {
    const point = this.viewport?.pointAt(clientX, clientY) ?? { x: -1, y: -1 };
    return this.feel?.effects?.pointUnder(point) ?? point;
  }

  /** The bars beside the grid take the theme's background. */
  private showBackground({ theme }: Frame): void {
    if (theme.background === this.background || !this.viewport) return;
    this.background = theme.background;
    this.viewport.root.style.background = theme.background;
  }
}
