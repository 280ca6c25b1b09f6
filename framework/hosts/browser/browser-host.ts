import type { Container } from 'pixi.js';
import { platform } from '#platform';
import { failureHeading } from '../../game/failure-screen.ts';
import type { Frame } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';
import type { GameOptions } from '../../game/options.ts';
import { Pacer } from '../../game/pacer.ts';
import { messageOf } from '../../platform/errors.ts';
import { Display } from './display.ts';
import { Feel } from './feel.ts';
import { attachInput, type InputBinding } from './input/attach-input.ts';
import { hasGpu, type Painter } from './painters/painter.ts';
import { Viewport } from './viewport.ts';

/** How long a lost WebGL context may take to come back before the other painter takes over. */
const CONTEXT_GRACE_SECONDS = 2;

async function createCanvasPainter(stage?: Container): Promise<Painter> {
  return (await import('./painters/canvas-painter.ts')).CanvasPainter.create(stage);
}

async function createPainter(renderer: GameOptions['renderer'] = 'auto'): Promise<Painter> {
  if (renderer === 'webgl' || (renderer === 'auto' && hasGpu())) {
    try {
      return await (await import('./painters/webgl-painter.ts')).WebGLPainter.create();
    } catch (error) {
      platform.warn(`WebGL would not start, so the canvas painter is in use: ${messageOf(error)}`);
    }
  }
  return createCanvasPainter();
}

/** Runs a game on the display's frames, in a canvas of a page. */
export class BrowserHost implements Host {
  private readonly motion = matchMedia('(prefers-reduced-motion: reduce)');
  private viewport: Viewport | undefined;
  private display: Display | undefined;
  private painter: Painter | undefined;
  private input: InputBinding | undefined;
  private feel: Feel | undefined;
  private background = '';
  private frameRequest = 0;
  private cancelFallback: (() => void) | undefined;
  private stopped = false;

  constructor(private readonly options: GameOptions) {}

  get cellSize(): { width: number; height: number } {
    const stamps = this.display?.stamps;
    return { width: stamps?.cellWidth ?? 8, height: stamps?.cellHeight ?? 16 };
  }

  get reducedMotion(): boolean {
    return this.motion.matches;
  }

  get stage(): Container | undefined {
    return this.painter?.stage;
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
        const point = viewport.pointAt(clientX, clientY);
        const { x, y } = this.feel?.effects?.pointUnder(point) ?? point;
        return { x: x * link.frame.grid.columns, y: y * link.frame.grid.rows };
      },
      cellBox: (x, y) => viewport.cellBox(x, y),
      gridSize: () => link.frame.grid,
    });
    await Promise.all([
      this.display.refit(),
      createPainter(options.renderer).then((painter) => this.use(painter)),
    ]);
    if (!this.stopped) this.runClock(link);
  }

  present(frame: Frame): void {
    const { display, painter } = this;
    if (!display?.stamps) return;
    display.update(frame);
    this.showBackground(frame);
    const drew = painter?.paint(frame, display.stamps, display.scale, !this.reducedMotion) ?? false;
    this.feel?.present(frame);
    if (painter) this.feel?.effects?.present(frame, painter, drew, display.stamps.cellHeight);
    // Tells tools and the curious which painter has drawn.
    if (painter) painter.canvas.dataset.renderer ??= painter.kind;
    this.input?.present(frame);
  }

  fail(failure: Failure): void {
    console.error(`pixterm: ${failureHeading(failure)}:`, failure.error);
  }

  stop(): void {
    this.stopped = true;
    cancelAnimationFrame(this.frameRequest);
    this.cancelFallback?.();
    this.input?.dispose();
    this.feel?.dispose();
    this.painter?.destroy();
    this.painter?.stage.destroy({ children: true });
    this.viewport?.dispose();
    this.painter = this.feel = this.display = this.input = this.viewport = undefined;
  }

  private runClock(link: HostLink): void {
    const pacer = new Pacer(this.options.targetFps ?? 60);
    const tick = (now: number): void => {
      this.frameRequest = requestAnimationFrame(tick);
      if (link.busy) pacer.restart();
      const dt = link.busy ? 0 : pacer.tick(now);
      // Gamepads are read between a slow game's frames too, or a short press would be missed.
      if (!link.busy) this.input?.poll(now);
      if (dt !== 0) void link.step(dt);
    };
    this.frameRequest = requestAnimationFrame(tick);
  }

  private use(painter: Painter): void {
    if (!this.viewport) {
      painter.destroy();
      return;
    }
    this.painter?.destroy();
    this.painter = painter;
    this.viewport.show(painter.canvas);
    painter.canvas.addEventListener('webglcontextrestored', () => this.cancelFallback?.());
    painter.canvas.addEventListener('webglcontextlost', () => {
      if (this.painter === painter)
        this.cancelFallback = platform.delay(CONTEXT_GRACE_SECONDS, () => void this.fallBack(painter));
    });
  }

  /** The lost painter stays until the other is ready, so that the game has its stage in every frame. */
  private async fallBack(lost: Painter): Promise<void> {
    try {
      this.use(await createCanvasPainter(lost.stage));
    } catch (error) {
      platform.warn(`WebGL was lost, and the canvas painter would not start: ${messageOf(error)}`);
    }
  }

  /** The bars beside the grid take the theme's background. */
  private showBackground({ theme }: Frame): void {
    if (theme.background === this.background || !this.viewport) return;
    this.background = theme.background;
    this.viewport.root.style.background = theme.background;
  }
}
