import { platform } from '#platform';
import type { Frame, GridFont } from '../../game/frame.ts';
import type { HostLink } from '../../game/host.ts';
import type { GameOptions } from '../../game/options.ts';
import { STANDARD_HEIGHT, STANDARD_WIDTH } from '../../grid/grid.ts';
import { messageOf } from '../../platform/errors.ts';
import { assets } from '../../platform/reload.ts';
import type { Stamps } from '../../raster/stamps.ts';
import { cellSizeOf } from '../../raster/typeface.ts';
import { type Fit, fitGrid } from './fit.ts';
import type { OnScreenKeyboard } from './on-screen-keyboard.ts';
import { stampsOf, terminusStamps } from './typefaces.ts';
import type { Viewport } from './viewport.ts';

/** Keeps the face, the scale and the grid's size suited to the window and to the game's choice of font. */
export class Display {
  /** Absent until the first face has loaded. */
  stamps: Stamps | undefined;
  scale = 1;
  private font: GridFont | undefined;
  private assetRevision = assets.revision;
  /** The Terminus size or the game's font that `stamps` were made from. */
  private face: GridFont | undefined;
  private refits = 0;
  private size: string;
  private laidOut: Frame['grid'] | undefined;
  private layOut: ((grid: Frame['grid']) => void) | undefined;
  private keyboard: OnScreenKeyboard | undefined;
  private loadingKeyboard: Promise<void> | undefined;

  constructor(
    private readonly viewport: Viewport,
    private readonly options: GameOptions,
    private readonly link: HostLink,
  ) {
    this.size = `${link.frame.grid.columns},${link.frame.grid.rows}`;
  }

  /** Starts a refit if anything that the fit depends on has changed. The old face shows meanwhile. */
  update(frame: Frame): void {
    const { viewport } = this;
    const { font, grid } = frame;
    if (
      viewport.isStale ||
      viewport.pixelRatio !== devicePixelRatio ||
      font !== this.font ||
      assets.revision !== this.assetRevision
    ) {
      this.refit().catch((error: unknown) =>
        platform.warn(`The font could not be changed: ${messageOf(error)}`),
      );
    }
    if (grid !== this.laidOut) this.layOut?.(grid);
    this.laidOut = grid;
    if (frame.caret) this.loadingKeyboard ??= this.loadKeyboard();
    this.keyboard?.follow(frame);
  }

  async refit(): Promise<void> {
    const { viewport, options } = this;
    const { font } = this.link.frame;
    const refit = ++this.refits;
    if (assets.revision !== this.assetRevision) this.face = undefined;
    this.assetRevision = assets.revision;
    this.font = font;
    viewport.isStale = false;
    const room = viewport.measure();
    // A hidden game has no room, and keeps its fit until it is shown again.
    const isHidden = room.width * room.height === 0;
    if (isHidden && this.stamps) return;
    const fill = options.fit === 'fill' && !isHidden;
    const fit = fitGrid({
      room,
      pixelRatio: viewport.pixelRatio,
      columns: options.columns ?? STANDARD_WIDTH,
      rows: options.rows ?? STANDARD_HEIGHT,
      fill,
      isForFingers: matchMedia('(pointer: coarse)').matches,
      font: typeof font === 'object' ? cellSizeOf(font.normal) : font,
    });
    // The keyboard takes rows away, and leaves the font as it was.
    if (fill) fit.rows = Math.min(fit.rows, this.keyboard?.mostRows ?? Infinity);
    const face = typeof font === 'object' ? font : fit.cell.height;
    if (face !== this.face) {
      const stamps =
        typeof face === 'object'
          ? stampsOf(face)
          : await terminusStamps(face, (bold) => this.takeBold(face, bold));
      if (refit !== this.refits) return;
      this.stamps = stamps;
      this.face = face;
    }
    this.apply(fit, (grid) => viewport.layOut({ ...fit, columns: grid.columns, rows: grid.rows }, room));
  }

  dispose(): void {
    this.keyboard?.dispose();
  }

  /** Only a game that takes text downloads this. */
  private async loadKeyboard(): Promise<void> {
    try {
      const { OnScreenKeyboard } = await import('./on-screen-keyboard.ts');
      if (this.viewport.root.isConnected) this.keyboard = new OnScreenKeyboard(this.viewport);
    } catch (error) {
      platform.warn(`The game goes without room for a phone's keyboard: ${messageOf(error)}`);
    }
  }

  private apply({ scale, columns, rows }: Fit, layOut: (grid: Frame['grid']) => void): void {
    this.scale = Math.max(1, scale);
    this.layOut = layOut;
    this.laidOut = undefined;
    if (this.size !== `${columns},${rows}`) this.link.send({ type: 'resize', columns, rows });
    this.size = `${columns},${rows}`;
  }

  private takeBold(size: number, stamps: Stamps): void {
    if (this.face === size) this.stamps = stamps;
  }
}
