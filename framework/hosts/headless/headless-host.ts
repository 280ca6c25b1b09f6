import { BDFFont } from '../../font/bdf-font.ts';
import type { Frame, GridFont } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';
import { TERMINUS_SIZES } from '../../grid/font-size.ts';
import { PixtermError } from '../../platform/errors.ts';
import { Raster } from '../../raster/raster.ts';
import type { RgbaImage } from '../../raster/rgba-image.ts';
import { Stamps } from '../../raster/stamps.ts';

/** With no window to fill, `'auto'` is this size of Terminus. */
const AUTO_SIZE = 16;

/** A host with no clock and no display: whoever holds it sends the events and steps the frames. */
export class HeadlessHost implements Host {
  readonly announcements: string[] = [];
  reducedMotion = false;
  /** What the game is told in place of the font's own size. */
  claimedCellSize: Host['cellSize'] | undefined;
  private link!: HostLink;
  private failure: { error: unknown } | undefined;
  private font: GridFont | undefined;
  private stamps: Stamps | undefined;
  private isRunning = false;

  get cellSize(): Host['cellSize'] {
    if (this.claimedCellSize) return this.claimedCellSize;
    return { width: this.stamps?.cellWidth ?? AUTO_SIZE / 2, height: this.stamps?.cellHeight ?? AUTO_SIZE };
  }

  async start(link: HostLink): Promise<void> {
    this.link = link;
  }

  /** Runs one frame by a function, and then throws what the game threw, if anything. */
  async run(frame: (link: HostLink) => Promise<void>): Promise<void> {
    if (this.isRunning)
      throw new PixtermError(
        'The last action is still running. Put await before each press, click and step.',
      );
    this.isRunning = true;
    try {
      await this.loadFont();
      await frame(this.link);
      await this.loadFont();
    } finally {
      this.isRunning = false;
      this.throwIfFailed();
    }
  }

  /** The pixels of the last frame. A raster that has painted the frame before it repaints only the changes. */
  paint(raster = new Raster()): RgbaImage {
    raster.paint(this.link.frame, this.stamps as Stamps);
    return { width: raster.width, height: raster.height, rgba: new Uint8Array(raster.rgba.buffer) };
  }

  present(frame: Frame): void {
    this.announcements.push(...frame.announcements);
  }

  fail(failure: Pick<Failure, 'error'>): void {
    this.failure ??= failure;
  }

  /** Throws what a screen, or the game itself, has thrown. */
  throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }

  stop(): void {}

  private async loadFont(): Promise<void> {
    const { font } = this.link.frame;
    if (font === this.font) return;
    const wanted = typeof font === 'number' ? font : AUTO_SIZE;
    // As in a browser, a larger size is the finest face that gives it at a whole scale.
    const size = TERMINUS_SIZES.findLast((face) => wanted % face === 0);
    this.font = font;
    this.stamps = new Stamps(
      typeof font === 'object'
        ? font
        : { normal: await BDFFont.getFont(size), bold: await BDFFont.getFont(size, { bold: true }) },
    );
  }
}
