import { constants } from 'node:os';
import { PixtermError } from '../../platform/errors.ts';

// The alternate screen, focus reports, bracketed paste, and the mouse: buttons, drags, all motion, SGR form.
const MODES = [1049, 1004, 2004, 1000, 1002, 1003, 1006];
// Application keypad mode tells the number pad from the digits. xterm and those like it heed it with NumLock on
// only without mode 1035, and send Alt as ESC only with 1036. Both modes are saved, and restored.
const KEYS_ON = '\x1b=\x1b[?1035;1036s\x1b[?1035l\x1b[?1036h';
const KEYS_OFF = '\x1b>\x1b[?1035h\x1b[?1035;1036r';
// Kitty's keyboard flags belong to the alternate screen: pushed after entering it, popped before leaving.
const ENTER = `${MODES.map((mode) => `\x1b[?${mode}h`).join('')}\x1b[?7l\x1b[?25l${KEYS_ON}\x1b[>31u\x1b[?u`;
const LEAVE = `\x1b[<u${KEYS_OFF}\x1b[0m\x1b[?7h\x1b[?25h${MODES.toReversed()
  .map((mode) => `\x1b[?${mode}l`)
  .join('')}`;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;
const HELD_WRITES = 1000;

/** What a terminal tells its user. */
export interface TtyListener {
  onInput(text: string): void;
  /** The size has changed, or the screen must be drawn afresh. */
  onResize(): void;
  /** The process is asked to end. */
  onInterrupt(): void;
}

/** The process's terminal, from when a game takes it over until it is put back as it was. */
export class Tty {
  /** Writes to the terminal itself, past what holds back the game's own logging. */
  readonly write = process.stdout.write.bind(process.stdout);
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly listener: TtyListener,
    private readonly title: string | undefined,
  ) {}

  /** Throws unless input and output are a terminal. */
  static check(): void {
    if (process.stdin.isTTY && process.stdout.isTTY) return;
    throw new PixtermError(
      'The game needs a terminal, but its input or output is a pipe or a file. To run it without one, use launch from "pixterm/testing".',
    );
  }

  /** A terminal that does not know its size reports 0, and is taken to be large enough. */
  get size(): { columns: number; rows: number } | undefined {
    const { columns, rows } = process.stdout;
    return columns > 0 && rows > 0 ? { columns, rows } : undefined;
  }

  /** Takes over the terminal. */
  open(): void {
    const { stdin, stdout, stderr } = process;
    const { isRaw } = stdin;
    const decoder = new TextDecoder();
    this.holdBack([stdout, stderr].filter((stream) => stream.isTTY));
    // A terminal that has hung up fails each write, and the signal that follows must still be handled.
    for (const stream of [stdin, stdout, stderr]) ignoreFromNowOn(stream, 'error');
    stdin.setRawMode(true);
    this.undo.push(() => stdin.setRawMode(isRaw).pause());
    this.on(stdin, 'data', (data: Buffer | string) =>
      this.listener.onInput(typeof data === 'string' ? data : decoder.decode(data, { stream: true })),
    );
    stdin.resume();
    this.on(stdin, 'end', () => this.interrupt('SIGHUP'));
    this.on(stdout, 'resize', () => this.listener.onResize());
    for (const signal of SIGNALS) this.on(process, signal, () => this.interrupt(signal));
    this.on(process, 'SIGTSTP', () => this.suspend());
    this.on(process, 'SIGCONT', measureAgain);
    this.on(process, 'exit', () => this.close());
    // This comes before Node prints the exception, which would otherwise vanish with the alternate screen.
    this.on(process, 'uncaughtExceptionMonitor', () => {
      if (process.listenerCount('uncaughtException') === 0) this.close();
    });
    this.write(ENTER);
    this.undo.push(() => this.write(LEAVE));
    if (this.title === undefined) return;
    this.write(`\x1b[22;2t\x1b]2;${plainTitle(this.title)}\x1b\\`);
    this.undo.push(() => this.write('\x1b[23;2t'));
  }

  /** Puts everything back, and then prints what the game has logged. */
  close(): void {
    while (this.undo.length > 0) this.undo.pop()?.();
  }

  /** Ends the process as a signal would, once the game has had the chance to save. */
  interrupt(signal: (typeof SIGNALS)[number]): void {
    process.exitCode = 128 + constants.signals[signal];
    // A closing window hangs up more than once, and the game may still be saving.
    ignoreFromNowOn(process, 'SIGHUP');
    this.listener.onInterrupt();
    // The game's own timers and sockets must not keep it alive.
    setTimeout(() => process.exit(), 2000).unref();
  }

  /** Hands the terminal to the shell until the job is resumed. */
  suspend(): void {
    if (process.platform === 'win32') return;
    this.close();
    // To the whole job, as the terminal itself would send it, so that an `npm run` above stops too.
    process.kill(0, 'SIGTSTP');
    this.open();
    measureAgain();
    this.listener.onResize();
  }

  private on(emitter: NodeJS.EventEmitter, event: string, listener: (data: never) => void): void {
    const handler = listener as (data: unknown) => void;
    emitter.on(event, handler);
    this.undo.push(() => emitter.off(event, handler));
  }

  /** Keeps the latest of what others write to the terminal, which would tear the picture, for when it closes. */
  private holdBack(streams: NodeJS.WriteStream[]): void {
    const held: (string | Uint8Array)[] = [];
    this.undo.push(() => {
      for (const text of held) this.write(text);
    });
    for (const stream of streams) {
      const { write } = stream;
      stream.write = (text: string | Uint8Array, ...rest: unknown[]): boolean => {
        if (held.push(text) > HELD_WRITES) held.shift();
        const done = rest.at(-1);
        if (typeof done === 'function') process.nextTick(done);
        return true;
      };
      this.undo.push(() => {
        stream.write = write;
      });
    }
  }
}

/** Node keeps the size until it gets this signal, which goes to the shell while the game is stopped. */
function measureAgain(): void {
  process.emit('SIGWINCH', 'SIGWINCH');
}

function ignore(): void {}

function ignoreFromNowOn(emitter: NodeJS.EventEmitter, event: string): void {
  if (!emitter.listeners(event).includes(ignore)) emitter.prependListener(event, ignore);
}

/** A title without anything that could end its escape sequence or start another. */
export function plainTitle(title: string): string {
  return [...String(title).replace(/\p{Cc}/gu, ' ')].slice(0, 200).join('');
}
