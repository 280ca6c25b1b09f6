import { url as inspectorUrl } from 'node:inspector';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { type Game, kernelOf } from '../../../game/game.ts';
import type { GameMaker } from '../../../game/make-game.ts';
import { onEveryGame } from '../../../game/plugin.ts';
import { scopeOf } from '../../../game/screen.ts';
import { PixtermError } from '../../../platform/errors.ts';
import { Hang, type HookName, placesIn } from './fault.ts';
import { GameTimers } from './game-timers.ts';
import { replace, standInForWebStorage, type Undo } from './stand-ins.ts';
import { TimeLimit } from './time-limit.ts';
import type { Watchdog } from './watchdog.ts';

/** The most that a playtest's seconds and its timeout may be. */
export const MOST_SECONDS = 86_400;
// A breakpoint looks just like a hang.
const isDebugged = inspectorUrl() !== undefined;
/** Seconds for which a game's code may run without a break, unless the user sets another limit. */
export const TIMEOUT = isDebugged ? MOST_SECONDS : 5;
/** How many timeouts a load may take. A process of our own tells at once that nothing is left to wait for. */
const PATIENCE = { own: 6, shared: 2 };
/** How long a load may wait for the game's own timers, on their clock. */
const LONGEST_WAIT_MS = 60_000;

/** Thrown in place of `process.exit(0)`: the game has ended, and is not at fault. */
export class Quit extends PixtermError {}

/** How a `Sentry` watches. */
export interface SentrySettings {
  watchdog: Watchdog;
  /** Whether nothing but the game runs in this process. */
  ownsProcess: boolean;
  /** Whether a hook that loops is ended, so that the process can go on. That slows every hook a little. */
  endsHooks?: boolean;
  /** Whether the game's `setTimeout` and `setInterval` follow game time. That takes a process of its own. */
  hasGameTimers?: boolean;
  onHook?(name: HookName): void;
  /** Hears of code that is taking long, in case it uses up the memory before its time. */
  onSuspect?(hang: Hang): void;
  /** Is called on top of an endless loop that cannot be ended, and must end the process. */
  onStuck(hang: Hang): void;
}

/** Turns all the ways in which a game can fail outside its guarded hooks, or fail to come back, into exceptions. */
export class Sentry {
  private readonly undos: Undo[];
  private readonly limit = new TimeLimit();
  private readonly timers = new GameTimers();
  /** The time on those timers at which the work that is being watched has waited too long. */
  private deadline = 0;
  private game: Game | undefined;
  /** Set once a script has gone on to a second game. The first is all that a replay holds. */
  private isOver = false;
  private running: HookName | undefined;
  private seconds = TIMEOUT;
  private suspect: Hang | undefined;
  private stray: { error: unknown } | undefined;
  private interrupt: ((error: unknown) => void) | undefined;

  constructor(private readonly settings: SentrySettings) {
    this.undos = [
      ...standInForWebStorage(),
      replace(process, 'exit', (code: unknown) => this.exit(code)),
      this.takeOver('uncaughtException', (error) => this.fail(error)),
      this.takeOver('unhandledRejection', (error) => this.fail(error)),
      () => this.limit.close(),
      onEveryGame((game) => this.follow(game)),
    ];
    if (settings.ownsProcess) this.undos.push(this.takeOver('beforeExit', () => this.onIdle()));
    if (settings.hasGameTimers) this.undos.push(...this.timers.install());
  }

  /** Also hears of what a script throws after it has started its game. */
  around(createGame: GameMaker): GameMaker {
    return async () => {
      try {
        return await createGame();
      } catch (error) {
        if (!this.isOver) this.fail(error);
        throw error;
      }
    };
  }

  /** Does some of a game's work, such as a frame, whose code may run for `seconds` without a break. */
  async watch<Result>(seconds: number, work: () => Promise<Result>): Promise<Result> {
    const { watchdog, ownsProcess } = this.settings;
    const patience = seconds * (ownsProcess ? PATIENCE.own : PATIENCE.shared);
    // Put off once more, so that a thread that was only busy finishes its frame first.
    let timer = setTimeout(() => {
      timer = setTimeout(() => this.stall(`did not settle within ${patience} s`), 100);
    }, patience * 1000);
    if (ownsProcess) timer.unref();
    this.seconds = seconds;
    this.suspect = undefined;
    this.deadline = this.timers.now + LONGEST_WAIT_MS;
    watchdog.arm(seconds, (isOverdue) => this.sample(isOverdue));
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.interrupt = reject;
        if (this.stray) reject(this.stray.error);
        else work().then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      watchdog.disarm();
    }
  }

  /** Lets further work be watched after a failure. */
  forgive(): void {
    this.stray = undefined;
  }

  close(): void {
    for (const undo of this.undos.splice(0)) undo();
  }

  private fail(error: unknown): void {
    this.stray ??= { error };
    this.interrupt?.(error);
  }

  private exit(code: unknown): never {
    const error =
      Number(code ?? 0) === 0
        ? new Quit('The game has quit.')
        : new Error(`The game called process.exit(${code}).`);
    this.fail(error);
    throw error;
  }

  /** A test runner's own listeners would report the same error again, for every run. */
  private takeOver(event: string, listener: (value: unknown) => void): Undo {
    const emitter: NodeJS.EventEmitter = process;
    const others = emitter.rawListeners(event) as (() => void)[];
    emitter.removeAllListeners(event).on(event, listener);
    return () => {
      emitter.removeAllListeners(event);
      for (const other of others) emitter.on(event, other);
    };
  }

  private follow(game: Game): void {
    const { guard } = kernelOf(game);
    const call = guard.call.bind(guard);
    this.isOver ||= this.game !== undefined && kernelOf(this.game).stopped;
    this.game = game;
    this.timers.follow(kernelOf(game));
    guard.call = (screen, hook, run) => {
      const outer = this.running;
      this.running = { screen, hook };
      this.settings.onHook?.(this.running);
      try {
        const isTimed = this.settings.endsHooks && !outer && this.undos.length > 0;
        return call(screen, hook, isTimed ? () => this.timed(run) : run);
      } finally {
        this.running = outer;
      }
    };
  }

  private timed<Result>(run: () => Result): Result {
    const outcome = this.settings.watchdog.callWithin(this.limit, this.seconds, run);
    if (outcome) return outcome.value;
    const hang = this.suspect ?? this.loop();
    // A hook that was cut off may have left anything half done, so the game is not trusted to finish its frame.
    this.fail(hang);
    throw hang;
  }

  private loop(): Hang {
    const screen = this.game?.screens.current;
    const at = this.running ?? (screen === undefined ? undefined : { screen, hook: 'a script' });
    const restore = replace(Error, 'stackTraceLimit', 50);
    const hang = new Hang(
      'loop',
      `Endless loop: the game's code did not return within ${this.seconds} s.`,
      at,
    );
    restore();
    return hang;
  }

  /** A loop may be caught inside Node's or pixterm's code, so the last sample with a line of the game's is kept. */
  private sample(isOverdue: boolean): void {
    if (this.stray) return;
    const hang = this.loop();
    if (placesIn(hang.stack).length > 0) {
      this.suspect = hang;
      this.settings.onSuspect?.(hang);
    }
    if (isOverdue && !(this.settings.endsHooks && this.running)) this.settings.onStuck(this.suspect ?? hang);
  }

  /** Game time is paused while anything loads, so a timer that the load may be waiting for fires now. */
  private onIdle(): void {
    const timer = this.timers.take(this.deadline);
    if (timer) setImmediate(timer.callback);
    else this.stall('never settles');
  }

  private stall(how: string): void {
    const entries = this.game ? kernelOf(this.game).stack.entries : [];
    const loading = entries.findLast(({ screen }) => scopeOf(screen).isLoading);
    const at = loading && { screen: loading.name, hook: 'onEntry' };
    const hang = new Hang('stall', `Endless load: the game waits for a promise that ${how}.`, at);
    hang.stack = '';
    this.fail(hang);
  }
}
