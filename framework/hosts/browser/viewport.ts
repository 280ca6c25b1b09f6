import type { GameOptions } from '../../game/options.ts';
import { STANDARD_HEIGHT, STANDARD_WIDTH } from '../../grid/grid.ts';
import { PixtermError, quote } from '../../platform/errors.ts';
import type { Fit, Size } from './fit.ts';

/** All zero, unless the page asks with `viewport-fit=cover` to reach under a phone's notch. */
const SAFE_AREA = ['top', 'right', 'bottom', 'left']
  .map((side) => `env(safe-area-inset-${side},0)`)
  .join(' ');

function addBox(parent: Element, css: string): HTMLElement {
  const box = document.createElement('div');
  // Through the style object, which a strict Content-Security-Policy allows.
  box.style.cssText = css;
  return parent.appendChild(box);
}

function findParent(parent: GameOptions['parent']): Element {
  const element =
    typeof parent === 'string'
      ? document.querySelector(parent)
      : (parent ?? document.querySelector('main') ?? document.body);
  if (element instanceof Element) return element;
  throw new PixtermError(`The parent ${quote(parent)} is not an element of this page.`);
}

/** The game's place in the page: an element that fills the parent, and the grid's box centred in it. */
export class Viewport {
  readonly root: HTMLElement;
  /** Exactly the grid's box. It holds the canvas. */
  readonly box: HTMLElement;
  /** Set when the room has changed; whoever refits clears it. */
  isStale = true;
  pixelRatio = 1;
  /** How far the box is moved down from the center, in CSS pixels. */
  slide = 0;
  /** Three corners of the box, from which any CSS transform above it can be undone. */
  private readonly corners: HTMLElement[];
  private readonly observer = new ResizeObserver(() => {
    this.isStale = true;
  });
  private place = { left: 0, top: 0, width: 0, height: 0, columns: 1, rows: 1, zoom: 1 };

  constructor({ parent, columns = STANDARD_WIDTH, rows = STANDARD_HEIGHT }: GameOptions) {
    // In a parent that has no height of its own, the ratio gives it one.
    const size = parent
      ? `position:relative;width:100%;height:100%;aspect-ratio:${columns}/${2 * rows}`
      : `position:fixed;inset:${SAFE_AREA}`;
    this.root = addBox(findParent(parent), `${size};overflow:hidden`);
    // It has no size until the first frame, or a blank canvas would show at its default one.
    this.box = addBox(this.root, 'position:absolute;left:0;top:0;width:0;height:0;transform-origin:0 0');
    this.corners = ['left:0;top:0', 'left:100%;top:0', 'left:0;top:100%'].map((at) =>
      addBox(this.box, `position:absolute;${at}`),
    );
    this.observer.observe(this.root);
  }

  /** The room in device pixels. */
  measure(): Size {
    const { width, height } = getComputedStyle(this.root);
    this.pixelRatio = devicePixelRatio;
    // Layout keeps sixty-fourths of a pixel, so a whole number of device pixels can come out just short.
    const toDevice = (length: string): number =>
      Math.floor((Number.parseFloat(length) || 0) * this.pixelRatio + 0.1);
    return { width: toDevice(width), height: toDevice(height) };
  }

  /** Centres the box on whole device pixels. */
  layOut({ cell, scale, columns, rows }: Fit, room: Size): void {
    const ratio = this.pixelRatio;
    const origin = this.root.getBoundingClientRect();
    const width = columns * cell.width * scale;
    const height = rows * cell.height * scale;
    const centre = (start: number, spare: number): number =>
      Math.round(start * ratio + Math.floor(Math.max(0, spare) / 2)) / ratio - start;
    const box = {
      left: centre(origin.left, room.width - width),
      top: centre(origin.top, room.height - height),
      width: width / ratio,
      height: height / ratio,
    };
    // Where the ratio is emulated, as in a browser's device mode, layout snaps to CSS pixels. A box that is a
    // whole number of both kinds of pixel, moved and shrunk by a transform, is exact there and everywhere else.
    const zoom = Number.isInteger(width * ratio) && Number.isInteger(height * ratio) ? ratio : 1;
    this.box.style.width = `${box.width * zoom}px`;
    this.box.style.height = `${box.height * zoom}px`;
    this.box.style.imageRendering = scale >= 1 ? 'pixelated' : 'auto';
    this.place = { ...box, columns, rows, zoom };
    this.slideTo(this.slide);
  }

  slideTo(slide: number): void {
    const { left, top, zoom } = this.place;
    this.slide = slide;
    this.box.style.transform = `translate(${left}px, ${top + slide}px) scale(${1 / zoom})`;
  }

  show(canvas: HTMLCanvasElement): void {
    canvas.style.cssText = 'display:block;width:100%;height:100%;max-width:none';
    canvas.ariaHidden = 'true';
    this.box.append(canvas);
  }

  /** Where a point of the window lies in the grid's box, from 0 to 1 each way. */
  pointAt(clientX: number, clientY: number): { x: number; y: number } {
    const [origin, right, down] = this.corners.map((corner) => corner.getBoundingClientRect());
    const [x, y] = [clientX - origin.x, clientY - origin.y];
    const [acrossX, acrossY, downX, downY] = [
      right.x - origin.x,
      right.y - origin.y,
      down.x - origin.x,
      down.y - origin.y,
    ];
    const area = acrossX * downY - downX * acrossY || 1;
    return { x: (x * downY - y * downX) / area, y: (y * acrossX - x * acrossY) / area };
  }

  /** A cell's box within the root, in CSS pixels. */
  cellBox(x: number, y: number): { left: number; top: number; width: number; height: number } {
    const { left, top, columns, rows } = this.place;
    const width = this.place.width / columns;
    const height = this.place.height / rows;
    return { left: left + x * width, top: top + this.slide + y * height, width, height };
  }

  dispose(): void {
    this.observer.disconnect();
    this.root.remove();
  }
}
