import { Buttons } from './buttons.ts';
import { Keyboard } from './keyboard.ts';
import { Page } from './page.ts';
import { Pointers } from './pointer.ts';
import { ScreenReader } from './screen-reader.ts';
import type { InputBinding, InputTarget } from './target.ts';
import { TextField } from './text-field.ts';

export type { InputBinding, InputTarget };

/** Joins a game to the page's keyboard, pointers, gamepads and screen readers. */
export function attachInput(host: InputTarget): InputBinding {
  const { root, ownsWindow, options } = host;
  const target: InputTarget = {
    ...host,
    send(event) {
      keyboard.flush();
      host.send(event);
    },
  };
  const page = new Page(root);
  const reader = new ScreenReader(target, page);
  const field = new TextField(target, page);
  const keyboard = new Keyboard(target, field, page);
  const pointers = new Pointers(target, field, page);
  const buttons = new Buttons(target.send);

  if (ownsWindow) {
    if (document.activeElement === document.body) field.focus();
  } else {
    // The field cannot be seen, so the game wears its focus ring.
    page.listen(field.element, 'keyup', ({ key }) => {
      if (key === 'Tab') root.style.outline = 'auto';
    });
    page.listen(field.element, 'blur', () => root.style.removeProperty('outline'));
  }
  if (options.touchPad === 'always' || (options.touchPad && matchMedia('(pointer: coarse)').matches)) {
    void import('./touch-pad.ts').then(({ showTouchPad }) => {
      if (!page.closed) showTouchPad(page, (held) => buttons.touch(held));
    });
  }

  return {
    poll(now) {
      keyboard.flush();
      pointers.poll(now);
      buttons.poll(now, keyboard.active);
    },
    present(frame) {
      pointers.dragAreas = frame.dragAreas;
      field.present(frame);
      reader.present(frame);
    },
    dispose() {
      reader.dispose();
      page.close();
    },
  };
}
