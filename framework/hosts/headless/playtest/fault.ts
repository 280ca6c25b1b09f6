import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { unescape as unescapeUrl } from 'node:querystring';
import { fileURLToPath } from 'node:url';
import { PixtermError, quote } from '../../../platform/errors.ts';

/** A line of a game's source. */
export interface Place {
  file: string;
  line: number;
}

/** Which of a game's hooks is meant. */
export interface HookName {
  screen: string;
  hook: string;
}

/** What ended a run, as plain data. */
export interface Fault extends Partial<HookName> {
  /** A `loop` never returns and a `stall` never finishes loading. `browser` is no crash: it needs a page. */
  kind: 'error' | 'loop' | 'stall' | 'browser';
  message: string;
  /** The game's own lines on the stack, the innermost first. */
  places: Place[];
  /** The class of that screen. */
  className?: string;
}

/** The game's code did not come back in time. */
export class Hang extends PixtermError {
  constructor(
    readonly kind: 'loop' | 'stall',
    reason: string,
    readonly at?: HookName,
  ) {
    super(reason);
  }
}

const FRAMEWORK = join(fileURLToPath(import.meta.url), '../../../..', sep);
const OWN_FOLDERS = [FRAMEWORK, join(FRAMEWORK, '../tools', sep)];
const BROWSER_NAMES =
  'window|self|document|navigator|location|history|screen|alert|confirm|prompt|indexedDB|matchMedia|getComputedStyle|devicePixelRatio|inner(Width|Height)|(add|remove)EventListener|(request|cancel)AnimationFrame|speechSynthesis|Audio|AudioContext|Image|ImageData|OffscreenCanvas|FontFace|FileReader|DOMParser|XMLHttpRequest|WebSocket|Worker|(Resize|Mutation|Intersection)Observer|(Keyboard|Mouse|Pointer)Event|HTML\\w*Element';
const NEEDS_BROWSER = new RegExp(
  `^ReferenceError: (${BROWSER_NAMES}) is not defined$|PixiJS needs a browser`,
);

/** Vite names a module by its path, but with the white space escaped as in a URL. */
function pathOf(name: string): string {
  if (name.startsWith('file:')) return fileURLToPath(name);
  return join(existsSync(name) ? name : unescapeUrl(name));
}

/** The lines of a stack trace that are neither Node's, a package's nor pixterm's. */
export function placesIn(stack: unknown): Place[] {
  const frames = String(stack).matchAll(/^\s+at (?:async )?(?:[^(\n]* \((.+):(\d+):\d+\)|(.+):(\d+):\d+)$/gm);
  return [...frames].flatMap((frame) => {
    const file = pathOf(frame[1] ?? frame[3]);
    const isOthers =
      file.split(sep).includes('node_modules') || OWN_FOLDERS.some((own) => file.startsWith(own));
    return isAbsolute(file) && !isOthers ? [{ file, line: Number(frame[2] ?? frame[4]) }] : [];
  });
}

/** The text of a line, if its file can be read. */
export function sourceAt(place: Place | undefined): string {
  try {
    return place ? readFileSync(place.file, 'utf8').split('\n')[place.line - 1].trim() : '';
  } catch {
    return '';
  }
}

/** Describes anything that was thrown. */
export function faultOf(error: unknown, at?: HookName): Fault {
  if (!(error instanceof Error))
    return { kind: 'error', message: `It threw ${quote(error)}.`, places: [], ...at };
  const places = placesIn(error.stack);
  if (error instanceof Hang) return { kind: error.kind, message: error.message, places, ...error.at };
  const message = `${error.name}: ${error.message}`;
  const usesStage = /of undefined \(reading 'addChild/.test(message) && /\bstage\b/.test(sourceAt(places[0]));
  return { kind: usesStage || NEEDS_BROWSER.test(message) ? 'browser' : 'error', message, places, ...at };
}

/** Whether two runs ended by one bug. A message may hold values, and a loop is caught at any of its lines. */
export function isSameFault(one: Fault, other: Fault | undefined): boolean {
  const identity = ({ kind, message, places: [place], screen }: Fault): string =>
    JSON.stringify(kind === 'error' ? [message.replace(/-?[\d.]+|".*"|'.*'/g, ''), place] : [kind, screen]);
  return other !== undefined && identity(one) === identity(other);
}
