export const [ALT, CTRL, META, SHIFT] = [1, 2, 4, 8];
export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

/** The middle of a cell, in the window. */
export async function middle(page, x, y) {
  const box = await page.locator('canvas').boundingBox();
  return [box.x + (box.width * (x + 0.5)) / 20, box.y + (box.height * (y + 0.5)) / 10];
}

/** Sets which points fingers are on. `touchEnd` lifts those that it is given, or else all. */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.flatMap((point, id) => (point ? { x: point[0], y: point[1], id } : [])),
    });
}

/** Drives Chromium's keyboard below Playwright, as a layout or an input method does. */
export async function rawKeyboard(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, more) => session.send('Input.dispatchKeyEvent', { type, ...more });
  const press = async (more) => {
    await send(more.text ? 'keyDown' : 'rawKeyDown', more);
    await send('keyUp', more);
  };
  return {
    send,
    press,
    pressUnknown: (more = {}) => press({ key: 'Unidentified', windowsVirtualKeyCode: 229, ...more }),
    compose: (text, more = {}) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
        ...more,
      }),
    commit: (text) => session.send('Input.insertText', { text }),
  };
}
