import type { GameEvent } from '../input/events.ts';

const INPUTS = {
  up: ['ArrowUp', 'PadUp'],
  down: ['ArrowDown', 'PadDown'],
  left: ['ArrowLeft', 'PadLeft'],
  right: ['ArrowRight', 'PadRight'],
  confirm: ['Enter', 'PadA'],
  cancel: ['Escape', 'PadB'],
};

/** What a press means to a widget whatever it is bound to, so that no rebinding can lock a player out of a menu. */
export function standardAction(event: GameEvent): string | undefined {
  const name = event.type === 'keydown' ? event.key : event.type === 'buttondown' ? event.button : '';
  return Object.entries(INPUTS).find(([, inputs]) => inputs.includes(name))?.[0];
}

/** Whether an event is a fresh press of anything that backs out. */
export function isCancel(event: GameEvent): boolean {
  const action = event.type === 'action' ? event.action : standardAction(event);
  return action === 'cancel' && !('repeat' in event && event.repeat);
}
