const known = new WeakSet<Element>();

/**
 * Lays the elements that PixiJS adds after a canvas, for `DOMContainer` and for accessibility, over that canvas.
 * PixiJS places them as if their parent were the page. `width` is the canvas's, in the stage's pixels.
 */
export function placeOverlays(canvas: HTMLCanvasElement, width: number): void {
  for (let overlay = canvas.nextElementSibling; overlay; overlay = overlay.nextElementSibling) {
    if (!(overlay instanceof HTMLDivElement)) continue;
    overlay.style.transform = `scale(${canvas.offsetWidth / width})`;
    if (known.has(overlay)) continue;
    known.add(overlay);
    // The game would take the focus from what was clicked.
    for (const type of ['pointerdown', 'pointerup', 'mousedown', 'contextmenu'])
      overlay.addEventListener(type, (event) => event.stopPropagation());
  }
}
