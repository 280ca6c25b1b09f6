import type { Frame } from '../../../game/frame.ts';
import type { HostLink } from '../../../game/host.ts';
import type { Point } from '../../../grid/point.ts';
import type { Painter } from '../painters/painter.ts';
import type { Viewport } from '../viewport.ts';
import { Crt, straighten } from './crt.ts';
import { FullScreen } from './full-screen.ts';

/** Shows a frame's effects. The browser's compositor does the shakes and fades, so they cost no painting. */
export class ScreenEffects {
  private readonly fullScreen: FullScreen;
  private crt: Crt | undefined;
  /** The canvas that the CRT stands in for, and the size at which it last did. */
  private covered: { canvas: HTMLCanvasElement; size: string } | undefined;

  constructor(
    private readonly viewport: Viewport,
    link: HostLink,
    private mayUseWebGL: boolean,
  ) {
    this.fullScreen = new FullScreen(viewport.root, (on) => link.send({ type: 'fullscreen', on }));
  }

  /** Comes straight after the painter's turn, in which it `drew` or not. */
  present(frame: Frame, painter: Painter, drew: boolean, cellHeight: number): void {
    if (!frame.effects) return;
    const { shakeX, shakeY, fade, fullScreen } = frame.effects;
    const { style } = this.viewport.box;
    const cellWidth = this.viewport.cellBox(0, 0).width;
    // Whole device pixels keep the text sharp.
    const pixels = (cells: number): number =>
      Math.round(cells * cellWidth * devicePixelRatio) / devicePixelRatio;
    style.translate = shakeX || shakeY ? `${pixels(shakeX)}px ${pixels(shakeY)}px` : '';
    style.opacity = fade > 0 ? String(1 - fade) : '';
    this.fullScreen.follow(fullScreen);
    this.presentCrt(frame, painter, drew, cellHeight);
  }

  /** The point of the grid that shows at a point of its box. */
  pointUnder(point: Point): Point {
    return this.covered ? straighten(point) : point;
  }

  dispose(): void {
    this.crt?.dispose();
  }

  private presentCrt(
    { effects, grid, theme }: Frame,
    painter: Painter,
    drew: boolean,
    cellHeight: number,
  ): void {
    if (effects?.crt && this.mayUseWebGL) {
      this.crt ??= Crt.create();
      this.mayUseWebGL = this.crt !== undefined;
    }
    const { crt, viewport } = this;
    const { canvas } = painter;
    if (!effects?.crt || !crt || crt.isLost) {
      if (this.covered) this.covered.canvas.style.opacity = '';
      this.covered = undefined;
      crt?.canvas.remove();
      return;
    }
    const cell = viewport.cellBox(0, 0);
    const width = Math.max(1, Math.round(cell.width * grid.columns * devicePixelRatio));
    const height = Math.max(1, Math.round(cell.height * grid.rows * devicePixelRatio));
    const size = `${width} ${height}`;
    const isCurrent = this.covered?.canvas === canvas && this.covered.size === size;
    if (isCurrent && !drew) return;
    if (!drew) painter.redraw?.();
    crt.draw(canvas, width, height, height / grid.rows / cellHeight, theme.background);
    if (isCurrent) return;
    this.covered = { canvas, size };
    canvas.style.opacity = '0';
    viewport.box.append(crt.canvas);
  }
}
