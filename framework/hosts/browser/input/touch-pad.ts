import type { Page } from './page.ts';

const KEY_PIXELS = 48;
const MARGIN = 'max(12px,env(safe-area-inset-bottom))';
// Grey with a white label reads over any theme.
const KEY_STYLE = `position:absolute;box-sizing:border-box;width:${KEY_PIXELS}px;height:${KEY_PIXELS}px;display:grid;place-items:center;border:2px solid #fff8;background:#444;color:#fff;font:bold 18px sans-serif;pointer-events:auto;touch-action:none;opacity:.6`;
const CORNERS_STYLE = 'border-radius:50%;background:#8883;pointer-events:auto;touch-action:none';

/** Each key's button, label and side, and its place in keys from the bottom corner on that side. */
const KEYS = [
  ['PadUp', '▲', 'left', 1, 2],
  ['PadLeft', '◄', 'left', 0, 1],
  ['PadRight', '►', 'left', 2, 1],
  ['PadDown', '▼', 'left', 1, 0],
  ['PadA', 'A', 'right', 0, 1.2],
  ['PadB', 'B', 'right', 1.2, 0.5],
] as const;

/** Shows a direction pad and two buttons, and reports those that are held whenever that changes. */
export function showTouchPad(page: Page, onChange: (buttons: string[]) => void): void {
  const pad = page.add('div', `position:absolute;inset:12px 12px ${MARGIN};pointer-events:none`, {
    'aria-hidden': 'true',
  });
  const size = `${3 * KEY_PIXELS}px`;
  page.add('div', `position:absolute;bottom:0;width:${size};height:${size};${CORNERS_STYLE}`, {}, pad);
  const keys = KEYS.map(([button, label, side, across, up]) => {
    const place = `${side}:${across * KEY_PIXELS}px;bottom:${up * KEY_PIXELS}px`;
    const corners = `border-radius:${side === 'left' ? '10px' : '50%'}`;
    const element = page.add('div', `${KEY_STYLE};${place};${corners}`, { 'data-button': button }, pad);
    element.textContent = label;
    return { button, element };
  });
  // Keys are found by place, not by target, so that a thumb can slide from one to the next.
  const fingers = new Map<number, PointerEvent>();
  const isTouched = ({ button, element }: (typeof keys)[number]): boolean => {
    const { left, top, width, height } = element.getBoundingClientRect();
    // An arrow reaches into the corners beside it, so a thumb there holds a diagonal.
    const [across, down] = [/Up|Down/, /Left|Right/].map((names) => (names.test(button) ? 1.5 : 0.5));
    return [...fingers.values()].some(
      ({ clientX, clientY }) =>
        Math.abs((clientX - left) / width - 0.5) < across && Math.abs((clientY - top) / height - 0.5) < down,
    );
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    page.listen(pad, type, (event) => {
      if (type !== 'pointerdown' && !fingers.has(event.pointerId)) return;
      event.stopPropagation();
      if (type === 'pointerdown' && event.isTrusted) pad.setPointerCapture(event.pointerId);
      if (type === 'pointerdown' || type === 'pointermove') fingers.set(event.pointerId, event);
      else fingers.delete(event.pointerId);
      const touched = keys.filter(isTouched);
      for (const key of keys) key.element.style.opacity = touched.includes(key) ? '1' : '.6';
      onChange(touched.map((key) => key.button));
    });
  }
}
