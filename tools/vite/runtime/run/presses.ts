import type { FrameList } from '../../../../framework/features/replay/frame-list.ts';
import type { HostEvent } from '../../../../framework/input/controls.ts';
import { isModifier } from '../../../../framework/input/names.ts';

/** A key press or a click in a recording. */
export interface Mark {
  frame: number;
  label: string;
}

/** Whether an event is the player's move, rather than a shortcut that reloads the page or leaves it. */
export function isKeyPress(event: HostEvent): boolean {
  if (event.type !== 'keydown') return event.type === 'buttondown';
  return !isModifier(event.key) && !event.ctrl && !event.meta && !event.alt && !/^F\d+$/.test(event.key);
}

export function isRelease({ type }: HostEvent): boolean {
  return type === 'keyup' || type === 'buttonup';
}

function labelOf(event: HostEvent): string | undefined {
  if (event.type === 'pointerdown') return `Click at ${event.x}, ${event.y}`;
  if (!isKeyPress(event) || Object(event).repeat) return undefined;
  return 'key' in event ? event.key.replace(' ', 'Space') : String(Object(event).button);
}

/** The presses and clicks among some events. */
export function marksOf(events: readonly HostEvent[], frame: number): Mark[] {
  return events.flatMap((event) => {
    const label = labelOf(event);
    return label === undefined ? [] : [{ frame, label }];
  });
}

/** Events that let go of whatever is held after so many frames. The player is no longer holding it. */
export function releasesAfter(frames: FrameList, length: number): HostEvent[] {
  const held = new Map<string, HostEvent>();
  for (const index of frames.eventful().filter((each) => each < length)) {
    for (const event of frames.eventsAt(index)) {
      const [, device, way] = /^(key|button|pointer)(down|up)$/.exec(event.type) ?? [];
      const name = `${device} ${'key' in event ? event.code || event.key : Object(event).button}`;
      if (way === 'down') held.set(name, { ...event, type: `${device}up`, repeat: false } as HostEvent);
      else if (way === 'up') held.delete(name);
      else if (event.type === 'blur') held.clear();
    }
  }
  return [...held.values()];
}
