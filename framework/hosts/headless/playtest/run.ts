import { platform } from '#platform';
import { Ambient } from '../../../features/replay/ambient.ts';
import { frameChecksum } from '../../../features/replay/checksum.ts';
import { real } from '../../../features/replay/globals.ts';
import { rotMeeting } from '../../../features/replay/rot.ts';
import { RULES } from '../../../game/environment.ts';
import { type Game, kernelOf } from '../../../game/game.ts';
import type { GameMaker } from '../../../game/make-game.ts';
import type { GameEvent } from '../../../input/events.ts';
import { memoryStore } from '../../../storage/store.ts';
import { startHeadless } from '../launch.ts';
import type { TestGame } from '../test-game.ts';
import type { Explorer } from './explorer.ts';
import { type Fault, faultOf, Hang, type HookName } from './fault.ts';
import { type Ending, type News, type Plan, startOf } from './run-log.ts';
import { Quit, Sentry, type SentrySettings } from './sentry.ts';
import { trackTimers } from './stand-ins.ts';
import { Hands, type Step } from './steps.ts';
import { View } from './view.ts';

/** What all the runs of one process share. */
export interface RunSettings extends Pick<SentrySettings, 'watchdog' | 'ownsProcess'> {
  createGame: GameMaker;
  folder: string;
  explorer: Explorer;
  /** Is called on top of an endless loop that cannot be ended, and must end the process. */
  onStuck(ending: Ending): void;
}

/** Loading also compiles the game and its packages. */
export const LOADING_FACTOR = 2;

/** One game, played from its start with empty storage. */
export class Run {
  private readonly ending: Ending = { frames: 0, checksum: 0, slowest: 0 };
  private readonly hands = new Hands();
  private readonly sentry: Sentry;
  private readonly classes = new Map<string, string>();
  private game: Game | undefined;
  private ambient: Ambient | undefined;
  private isResizable = false;

  constructor(
    private readonly settings: RunSettings,
    private readonly plan: Plan,
    private readonly tell: (news: News) => void,
  ) {
    this.sentry = new Sentry({
      ...settings,
      endsHooks: !settings.ownsProcess || plan.hurry !== undefined,
      hasGameTimers: settings.ownsProcess,
      onHook: (name) => this.noteHook(name),
      onSuspect: (hang) => tell({ suspect: this.faultOf(hang) }),
      onStuck: (hang) => settings.onStuck({ ...this.ending, fault: this.faultOf(hang) }),
    });
  }

  /** Plays to the end of the plan, of the game, or to a fault. It throws only if the game cannot be started. */
  async play(): Promise<Ending> {
    const { sentry, plan, ending } = this;
    const undos = this.settings.ownsProcess
      ? []
      : trackTimers((name, place) => this.tell({ timer: { name, place } }));
    try {
      const test = await sentry.watch(plan.timeout * LOADING_FACTOR, () => this.load());
      await this.playFrame(test, []);
      if (typeof plan.play === 'number') await this.explore(test, plan.play);
      else for (const step of plan.play) if (!test.stopped) await this.take(test, step);
    } catch (error) {
      const fault = this.faultOf(error);
      const isOurs = Object(error).name === 'PixtermError' && fault.places.length === 0;
      if (error instanceof Quit) return ending;
      if (isOurs && ending.frames === 0 && !(error instanceof Hang)) throw error;
      ending.fault = fault;
    } finally {
      await this.stop();
      for (const undo of undos) undo();
      sentry.close();
    }
    return ending;
  }

  /** Sets the game up exactly as the player of a replay will. */
  private async load(): Promise<TestGame> {
    const { createGame, folder } = this.settings;
    const start = startOf(this.plan.seed);
    const store = memoryStore();
    const ambient = new Ambient(start.ambient, store);
    this.ambient = ambient;
    rotMeeting().generator?.setSeed(start.ambient.date);
    const create = (): ReturnType<GameMaker> => {
      ambient.enter();
      return createGame();
    };
    return startHeadless(this.sentry.around(create), {
      store,
      folder,
      adjust: (given) => {
        this.isResizable = given.fit === 'fill';
        return { ...given, seed: given.seed ?? start.seed, fit: 'scale' };
      },
      plugins: [
        (game, context) => {
          const { id, seed, width: columns, height: rows } = game;
          const dt = 1 / (context.options.targetFps ?? 60);
          ambient.follow(context);
          this.game = game;
          this.followNames(game);
          this.tell({ start: { game: id, seed, columns, rows, dt, ambient: ambient.record } });
        },
      ],
    });
  }

  private followNames(game: Game): void {
    const { registry } = kernelOf(game).stack;
    const add = registry.add.bind(registry);
    registry.add = (name, type) => {
      add(name, type);
      this.noteScreen(name, type.name, false);
    };
  }

  /** A screen counts from its first hook, since it may be gone again by the end of the frame. */
  private noteHook({ screen, hook }: HookName): void {
    const top = hook === 'onInit' ? this.game?.screens.top : undefined;
    if (top) this.noteScreen(screen, top.constructor.name, true);
  }

  private noteScreen(name: string, className: string, isReached: boolean): void {
    this.classes.set(name, className);
    this.tell({ screen: { name, className, isReached } });
  }

  private async explore(test: TestGame, frames: number): Promise<void> {
    const { explorer } = this.settings;
    explorer.begin(this.plan.seed, this.isResizable);
    const end = real.uptime() + (this.plan.seconds ?? Infinity) * 1000;
    const goesOn = (): boolean => this.ending.frames < frames && !test.stopped && real.uptime() < end;
    for (let view = new View(test.game); goesOn(); ) {
      const step = explorer.choose(view);
      let next: View | undefined;
      try {
        await this.take(test, step);
        if (!test.stopped) next = new View(test.game);
      } finally {
        explorer.learn(step, view, next);
      }
      view = next ?? view;
    }
    this.ending.isOutOfTime = real.uptime() >= end;
  }

  private async take(test: TestGame, step: Step): Promise<void> {
    const { ending } = this;
    this.tell({ step, frames: ending.frames });
    for (const events of this.hands.framesOf(step)) if (!test.stopped) await this.playFrame(test, events);
    const { frame } = kernelOf(test.game);
    ending.checksum = (Math.imul(ending.checksum, 31) + frameChecksum(frame, RULES)) % 2 ** 31;
  }

  private async playFrame(test: TestGame, events: GameEvent[]): Promise<void> {
    const { ending, plan } = this;
    const began = real.uptime();
    ending.frames++;
    await this.sentry.watch(plan.hurry ?? plan.timeout, () => test.send(...events));
    ending.slowest = Math.max(ending.slowest, (real.uptime() - began) / 1000);
  }

  private faultOf(error: unknown): Fault {
    const failure = this.game && kernelOf(this.game).stack.failure;
    const isGuarded = failure && failure.error === error;
    const fault = faultOf(error, isGuarded ? { screen: failure.screen, hook: failure.hook } : undefined);
    return { ...fault, className: this.classes.get(fault.screen ?? '') };
  }

  /** A page is closed without its game being stopped, so what goes wrong here is not held against the game. */
  private async stop(): Promise<void> {
    const stop = async (): Promise<void> => this.game?.stop();
    this.sentry.forgive();
    await this.sentry.watch(this.plan.timeout, stop).catch(() => {});
    // What follows `await game.run()` runs now, while `process.exit` is still harmless.
    await platform.nextTask();
    this.ambient?.leave();
  }
}
