import type { Container } from 'pixi.js';
import { platform } from '#platform';
import { messageOf } from '../../../platform/errors.ts';
import { CanvasPainter } from './canvas-painter.ts';
import { hasGpu, isUsed, type Painter, type PainterKind, type PointMapper } from './painter.ts';

/** How long a lost WebGL context may take to come back before the other painter takes over. */
const CONTEXT_GRACE_SECONDS = 2;

/** What the painters need of the page. */
export interface PainterPlace {
  show(canvas: HTMLCanvasElement): void;
  pointAt: PointMapper;
  /** Paints the frame that had to wait for the stage's renderer. */
  repaint(): void;
}

const loadStageRenderer = (): Promise<typeof import('./stage-renderer.ts')> => import('./stage-renderer.ts');

async function createPainter(choice: PainterKind | 'auto'): Promise<Painter> {
  if (choice === 'webgl' || (choice === 'auto' && hasGpu())) {
    try {
      return await (await import('./webgl-painter.ts')).WebGLPainter.create();
    } catch (error) {
      platform.warn(`WebGL would not start, so the canvas painter is in use: ${messageOf(error)}`);
    }
  }
  return new CanvasPainter();
}

/** Keeps a game's stage and its painter, which is given a renderer for the stage once the game uses that. */
export class Painters {
  stage: Container | undefined;
  /** Whether the game has to wait for the stage's renderer, as it does for anything else that loads. */
  isLoading = false;
  private painter: Painter | undefined;
  /** Whether the painter has yet to be given the stage. */
  private lacksStage = true;
  private cancelFallback: (() => void) | undefined;
  private stopped = false;

  constructor(private readonly place: PainterPlace) {}

  async start(choice: PainterKind | 'auto' = 'auto'): Promise<void> {
    await Promise.all([
      import('./stage.ts').then(({ createStage }) => {
        if (!this.stopped) this.stage = createStage(loadStageRenderer);
      }),
      createPainter(choice).then((painter) => this.use(painter)),
    ]);
  }

  /** The painter for this frame. There is none while the stage's renderer loads: no frame shows without its stage. */
  next(): Painter | undefined {
    const { painter, stage } = this;
    if (this.lacksStage && !this.isLoading && painter && !painter.isLost && stage && isUsed(stage))
      void this.addStage(painter, stage);
    return this.isLoading ? undefined : painter;
  }

  stop(): void {
    this.stopped = true;
    this.cancelFallback?.();
    this.painter?.destroy();
    this.stage?.destroy({ children: true });
    this.painter = this.stage = undefined;
  }

  private async addStage(painter: Painter, stage: Container): Promise<void> {
    // If the painter is lost or replaced meanwhile, a later frame tries again.
    const isReady = (): boolean => this.painter === painter && !painter.isLost;
    this.isLoading = true;
    try {
      const { FullRenderer } = await loadStageRenderer();
      const staged = isReady() ? await FullRenderer.start(painter, stage, this.place.pointAt) : undefined;
      if (staged && this.painter === painter) {
        painter.addStage(staged);
        this.lacksStage = false;
      } else staged?.destroy();
    } catch (error) {
      if (isReady()) {
        platform.warn(`The game goes without its stage: ${messageOf(error)}`);
        this.lacksStage = false;
      }
    }
    this.isLoading = false;
    this.place.repaint();
  }

  private use(painter: Painter): void {
    if (this.stopped) {
      painter.destroy();
      return;
    }
    this.painter?.destroy();
    this.painter = painter;
    this.lacksStage = true;
    this.place.show(painter.canvas);
    painter.canvas.addEventListener('webglcontextrestored', () => this.cancelFallback?.());
    painter.canvas.addEventListener('webglcontextlost', () => {
      if (this.painter === painter)
        this.cancelFallback = platform.delay(CONTEXT_GRACE_SECONDS, () => this.use(new CanvasPainter()));
    });
  }
}
