import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { Handover } from './run/handover.ts';

/** That of what is kept here. A run of any other is dropped, since it lasts only from one load of a page to the next. */
const VERSION = 1;
/** Below this many characters, packing takes longer than it is worth. */
const PACKED_FROM = 200_000;

const key = (): string => `pixterm:run:${location.pathname}`;

/** Keeps a run for the page's next load, in this tab alone. Says false if there is no room. */
export function keepRun(handover: Handover | undefined): boolean {
  try {
    sessionStorage.removeItem(key());
    if (!handover) return true;
    const text = JSON.stringify({ version: VERSION, handover });
    const pack = (): string => `z${strFromU8(deflateSync(strToU8(text), { level: 1 }), true)}`;
    sessionStorage.setItem(key(), text.length < PACKED_FROM ? text : pack());
    return true;
  } catch {
    return false;
  }
}

/** The run that the last load kept. */
export function takeRun(): Handover | undefined {
  try {
    const stored = sessionStorage.getItem(key()) ?? '{}';
    // Gone from here on, so that a run which hangs the page does not hang it again.
    sessionStorage.removeItem(key());
    const text = stored[0] === 'z' ? strFromU8(inflateSync(strToU8(stored.slice(1), true))) : stored;
    const { version, handover } = JSON.parse(text);
    return version === VERSION ? handover : undefined;
  } catch {
    return undefined;
  }
}
