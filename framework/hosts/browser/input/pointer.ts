import { isInRect, type Rect } from '../../../grid/surface.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';
import type { TextField } from './text-field.ts';
import { Touches } from './touches.ts';

/** The bit of `buttons` for the main, middle and secondary button. */
const BUTTON_BITS = [1, 4, 2];

/** Turns the mouse, pens and fingers into pointer events, wheel events and swipes. */
export class Pointers {
  /** Where a finger drags, as of the last frame. */
  dragAreas: readonly Rect[] = [];
  /** Whether the last frame had layers, whose tiles do not line up with cells. */
  hasLayers = false;
  private buttons = 0;
  private cell = { x: -1, y: -1 };
  private scrolled = 0;
  readonly touches = new Touches({
    dragsAt: (point) => {
      const { x, y } = this.locate(point);
      return this.target.options.swipes === false || this.dragAreas.some((area) => isInRect(area, x, y));
    },
    point: (point, isDown) => this.update(point, Number(isDown)),
    cancel: () => {
      if (this.buttons) this.target.send({ type: 'pointerup', ...this.cell, button: 0 });
      this.buttons = 0;
    },
    tapBeside: (point) => {
      const { isInside, ...place } = this.locate(point);
      for (const type of ['pointerdown', 'pointerup'] as const)
        if (isInside) this.target.send({ type, ...place, button: 0, secondFinger: this.buttons !== 0 });
    },
    holdsSwipes: () => this.target.options.swipes === 'hold',
    swipe: (button, isDown) =>
      this.target.send({ type: isDown ? 'buttondown' : 'buttonup', button, repeat: false }),
    lifted: () => {
      // Phones raise their keyboard only for a field that gains the focus during a tap.
      if (this.field.typing) this.field.element.blur();
      this.field.focus();
    },
  });

  constructor(
    private readonly target: InputTarget,
    private readonly field: TextField,
    page: Page,
  ) {
    const { root } = target;
    Object.assign(root.style, { touchAction: 'pinch-zoom', userSelect: 'none', webkitUserSelect: 'none' });
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const)
      page.listen(root, type, (event) => this.handle(event));
    // A capture can be lost in the middle of a drag, and the button must still come up.
    page.listen(window, 'pointerup', (event) => {
      if (this.buttons !== 0 && event.pointerType !== 'touch') this.handle(event);
    });
    // The one would take the focus from the field, and the other is the game's secondary button.
    for (const type of ['mousedown', 'contextmenu'] as const)
      page.listen(root, type, (event) => event.preventDefault());
    page.listen(root, 'wheel', (event) => this.scroll(event));
  }

  private handle(event: PointerEvent): void {
    const { field } = this;
    const isTouch = event.pointerType === 'touch';
    if (event.type === 'pointerdown') {
      // Captured by the root, a release would never reach the canvas, and the stage would get no clicks.
      if (event.isTrusted) (event.target as Element).setPointerCapture(event.pointerId);
      if (!isTouch || !field.typing) field.focus();
      field.clear();
    }
    if (isTouch) this.touches.handle(event);
    else this.update(event, event.buttons);
  }

  /** Sends what has changed. A second button comes in a move, so presses are found by comparing. */
  private update(point: PointerEvent, buttons: number): void {
    const { target } = this;
    const { x, y, isInside, ...exact } = this.locate(point);
    if (!isInside && this.buttons === 0) return;
    if (this.hasLayers || x !== this.cell.x || y !== this.cell.y)
      target.send({ type: 'pointermove', x, y, button: 0, ...(this.hasLayers && exact) });
    this.cell = { x, y };
    // A drag that began elsewhere on the page is not a press.
    if (this.buttons === 0 && point.type === 'pointermove') return;
    BUTTON_BITS.forEach((bit, button) => {
      if ((buttons ^ this.buttons) & bit)
        target.send({ type: buttons & bit ? 'pointerdown' : 'pointerup', x, y, button, ...exact });
    });
    this.buttons = buttons;
  }

  /** The nearest cell, since a drag may leave the grid. */
  private locate({
    clientX,
    clientY,
  }: MouseEvent): Record<'x' | 'y' | 'exactX' | 'exactY', number> & { isInside: boolean } {
    const { columns, rows } = this.target.gridSize();
    const { x, y } = this.target.cellAt(clientX, clientY);
    const clamp = (value: number, size: number): number =>
      value > 0 ? Math.min(size - 1, Math.floor(value)) : 0;
    // Two decimals are finer than a pixel, and keep recordings short.
    const [exactX, exactY] = [x, y].map((value) => Math.floor(value * 100) / 100);
    const isInside = x >= 0 && y >= 0 && x < columns && y < rows;
    return { x: clamp(x, columns), y: clamp(y, rows), exactX, exactY, isInside };
  }

  private scroll(event: WheelEvent): void {
    const { target } = this;
    // Ctrl zooms the page, and a game that is only being scrolled past must not catch the wheel.
    if (event.ctrlKey || !(target.ownsWindow || this.field.focused)) return;
    event.preventDefault();
    const rowsPerUnit = [1 / 32, 1, target.gridSize().rows][event.deltaMode];
    if (this.scrolled * event.deltaY < 0) this.scrolled = 0;
    this.scrolled += event.deltaY * rowsPerUnit;
    const deltaY = Math.trunc(this.scrolled);
    this.scrolled -= deltaY;
    const { x, y } = this.locate(event);
    if (deltaY !== 0) target.send({ type: 'wheel', x, y, deltaY });
  }
}
