import type { Controls } from '../../../input/controls.ts';
import { Keyboard } from './keyboard.ts';
import { Pads } from './pads.ts';
import { Page } from './page.ts';
import { Pointers } from './pointer.ts';
import { ScreenReader } from './screen-reader.ts';
import type { InputBinding, InputTarget } from './target.ts';
import { TextField } from './text-field.ts';

export type { InputBinding, InputTarget };

/** Joins a game to the page's keyboard, pointers, gamepads and screen readers. */
export function attachInput(host: InputTarget): InputBinding {
  const { root, ownsWindow } = host;
  const isTouchScreen = matchMedia('(pointer: coarse)').matches;
  const controls: Controls = { device: isTouchScreen ? 'touch' : 'keyboard', axes: [] };
  const target: InputTarget = {
    ...host,
    send(event) {
      // A phone's own keyboard sends keys too.
      if (event.type === 'keydown' && !(field.typing && controls.device === 'touch'))
        controls.device = 'keyboard';
      keyboard.flush();
      host.send(event);
    },
  };
  const page = new Page(root);
  const reader = new ScreenReader(target, page);
  const field = new TextField(target, page);
  const keyboard = new Keyboard(target, field, page);
  const pointers = new Pointers(target, field, page);
  const pads = new Pads(target, controls, page);
  page.listen(
    root,
    'pointerdown',
    ({ pointerType }) => {
      controls.device = pointerType === 'mouse' ? 'keyboard' : 'touch';
    },
    true,
  );

  if (ownsWindow) {
    if (document.activeElement === document.body) field.focus();
  } else {
    // The field cannot be seen, so the game wears its focus ring.
    page.listen(field.element, 'keyup', ({ key }) => {
      if (key === 'Tab') root.style.outline = 'auto';
    });
    page.listen(field.element, 'blur', () => root.style.removeProperty('outline'));
  }

  return {
    controls,
    isLoading: () => pads.isLoading,
    poll(now) {
      keyboard.poll();
      pointers.touches.poll(now);
      pads.poll(now, keyboard.active);
    },
    present(frame) {
      pointers.dragAreas = frame.dragAreas;
      pointers.hasLayers = frame.underlay?.isShown === true;
      field.present(frame);
      reader.present(frame);
    },
    dispose() {
      reader.dispose();
      page.close();
    },
  };
}
