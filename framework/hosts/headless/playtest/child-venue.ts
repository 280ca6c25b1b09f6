import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { PixtermError } from '../../../platform/errors.ts';
import type { Fault, Place } from './fault.ts';
import type { News, Plan, Venue } from './run-log.ts';
import { framesOf } from './steps.ts';

/** A class in a game's source that extends `Screen`. */
export interface ScreenSource {
  name: string;
  /** Whether it is only there to be extended. */
  isBase: boolean;
  /** Where each of its methods starts. */
  methods: Record<string, Place>;
}

/** What a game's process tells before its first run. */
export interface GameSource {
  root: string;
  screens: ScreenSource[];
}

/** A line that a game's process writes. */
export interface Message extends News {
  source?: GameSource;
  /** Why the game cannot be played at all. */
  refusal?: string;
  /** Set if the process ends with this message. */
  isLast?: boolean;
}

/** The pipe for messages. They are written synchronously, since the next frame may never end. */
export const MESSAGE_FD = 3;
const SCRIPT = 'dist/tools/command/playtest/child.js';

/** Plays a game's folder or script in a process of its own, which is replaced if the game takes it down. */
export class ChildVenue implements Venue {
  readonly isFresh = true;
  /** Known once a run has begun. */
  source: GameSource | undefined;
  private child: ChildProcess | undefined;
  private closed: Promise<unknown> = Promise.resolve();
  private hear: (message: Message) => void = () => {};
  private onDeath: (cause: string) => void = () => {};

  constructor(private readonly place: string) {}

  async play(plan: Plan, tell: (news: News) => void): Promise<void> {
    const last = await new Promise<Message>((resolve) => {
      let frames = 1;
      let suspect: Fault | undefined;
      this.hear = (message) => {
        this.source ??= message.source;
        if (message.step || message.suspect) suspect = message.suspect;
        if (message.step) frames = (message.frames ?? 0) + framesOf([message.step]).length;
        if (message.ending || message.refusal) resolve(message);
        else tell(message);
      };
      this.onDeath = (cause) => {
        const message = `The game's process died: ${cause}`;
        const fault: Fault = { kind: 'error', places: [], ...suspect, message };
        resolve(this.source ? { ending: { frames, checksum: 0, slowest: 0, fault } } : { refusal: message });
      };
      this.child ??= this.start();
      // If it has died, its end is told by itself.
      this.child.send(plan, () => {});
    });
    if (last.isLast) await this.close();
    if (last.refusal) throw new PixtermError(last.refusal);
    tell(last);
  }

  async close(): Promise<void> {
    this.child?.kill('SIGKILL');
    await this.closed;
  }

  private start(): ChildProcess {
    const script = join(createRequire(import.meta.url).resolve('pixterm/package.json'), '..', SCRIPT);
    const child = spawn(process.execPath, [script, this.place], {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'ipc'],
    });
    let errors = '';
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      errors = (errors + text).slice(-8000);
    });
    createInterface(child.stdio[MESSAGE_FD] as Readable).on('line', (line) => this.hear(JSON.parse(line)));
    this.closed = once(child, 'close')
      .catch((error: Error) => [error.message])
      .then(([code, signal]) => {
        const said = /^(?:FATAL ERROR|# Fatal JavaScript|pixterm: the game is in|\w*Error\b).*/m.exec(errors);
        this.child = undefined;
        this.onDeath(said?.[0].replace(/^(#|pixterm:) /, '') ?? signal ?? `exit code ${code}`);
      });
    return child;
  }
}
