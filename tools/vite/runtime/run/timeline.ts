import type { Ambient } from '../../../../framework/features/replay/ambient.ts';
import { cellSizeAt } from '../../../../framework/features/replay/cell-sizes.ts';
import type { Game } from '../../../../framework/game/game.ts';
import type { Host } from '../../../../framework/game/host.ts';
import type { PluginContext } from '../../../../framework/game/plugin.ts';
import type { HostEvent } from '../../../../framework/input/controls.ts';
import { past } from '../past.ts';
import { CatchUp, type Outcome } from './catch-up.ts';
import type { Deck } from './deck.ts';
import { isKeyPress, isRelease, type Mark, releasesAfter } from './presses.ts';
import { type Driver, SteeredHost } from './steered-host.ts';

/** Where a timeline is, and how it moves. It lasts through a reload. */
export interface Place {
  /** The end of the recording if absent. */
  frame?: number;
  paused: boolean;
  speed: number;
  loop?: { from: number; to: number };
  /** Set for a second try, after skipping frames may have caused an exception. */
  drawsAll?: boolean;
  /** Has the present code play the whole run, rather than each earlier swap be made at its moment. */
  ignoresPast?: boolean;
}

/** What a timeline needs of the run that it belongs to. */
export interface TimelineOwner {
  /** Whether the game is about to be loaded again. */
  readonly isRestarting: boolean;
  /** Loads the game again, and catches up to a place. */
  restartAt(place: Place, reason?: string): void;
  onProgress(part: number): void;
  onCaughtUp(timeline: Timeline, outcome: Outcome): void;
  /** The player takes over from the recording. */
  onLive(timeline: Timeline): void;
  /** Hears the host's events first, and keeps one from the game by returning true. */
  takes(event: HostEvent): boolean;
}

/** The events that report a state. The latest of each still holds when the player takes over. */
const STATES = new Set<HostEvent['type']>(['resize', 'fullscreen']);

/** One game's run, which can be paused, slowed, taken back and played again. */
export class Timeline implements Driver {
  paused: boolean;
  speed: number;
  loop: Place['loop'];
  isLive: boolean;
  private host: SteeredHost | undefined;
  private catchUp: CatchUp | undefined;
  /** Where to catch up to, at the host's next tick. */
  private goal: Pick<Place, 'frame' | 'drawsAll'> | undefined;
  private readonly heldBack = new Map<string, HostEvent>();
  private owedSeconds = 0;
  private owedSteps = 0;
  private isStale = false;
  private isTicking = false;

  constructor(
    readonly game: Game,
    readonly context: PluginContext,
    readonly deck: Deck,
    private readonly ambient: Ambient | undefined,
    private readonly owner: TimelineOwner,
    place: Place,
  ) {
    const { environment } = context;
    const { createHost } = environment;
    ({ paused: this.paused, speed: this.speed, loop: this.loop } = place);
    this.isLive = this.length === 0;
    if (!this.isLive) this.goal = place;
    if (context.options.fit === 'fill' && !this.isLive)
      this.heldBack.set('resize', { type: 'resize', columns: game.width, rows: game.height });
    if (!createHost) return;
    environment.createHost = (options) => {
      this.host = new SteeredHost(createHost(options), this);
      return this.host;
    };
  }

  /** How many frames have been recorded. */
  get length(): number {
    return this.deck.tape.frames.length;
  }

  /** How many have been played: fewer than `length` after going back. */
  get position(): number {
    return this.deck.position;
  }

  get isCatchingUp(): boolean {
    return this.catchUp !== undefined;
  }

  get isMuted(): boolean {
    return this.isCatchingUp || this.owner.isRestarting;
  }

  /** Whether the game has yet to get where it was, or threw on the way. */
  get isBehind(): boolean {
    return this.goal !== undefined;
  }

  get cellSize(): Host['cellSize'] | undefined {
    return this.catchUp && cellSizeAt(this.deck.tape.cellSizes, this.position);
  }

  /** Where a catch-up has to go in order to keep the player's place. */
  get place(): Place {
    const { paused, speed, loop, goal } = this;
    const frame = goal ? goal.frame : this.isLive ? undefined : this.position;
    return { frame: loop && !paused ? loop.from : frame, paused, speed, loop };
  }

  secondsAt(frame: number): number {
    return this.deck.tape.secondsAt(frame);
  }

  /** The presses and clicks. */
  marks(): Mark[] {
    return this.deck.marks;
  }

  /** Pauses, and runs one frame. */
  step(): void {
    this.paused = true;
    this.owedSteps++;
  }

  /** Goes to a frame, and pauses there. */
  seek(frame: number): void {
    const goal = Math.min(this.length, Math.max(1, Math.round(frame)));
    this.paused = true;
    if (goal < this.position || this.isBehind) this.owner.restartAt({ ...this.place, frame: goal });
    else if (goal > this.position) this.goal = { frame: goal };
  }

  /** Drops the recorded future, and hands the game to the player. */
  playOn(): void {
    if (this.isCatchingUp || this.owner.isRestarting) return;
    this.paused = false;
    this.loop = this.goal = undefined;
    if (this.isLive) return;
    this.deck.cut();
    this.goLive();
  }

  /** Runs the whole recording through the current code. */
  replay(): void {
    const frame = this.loop && !this.paused ? this.loop.from : undefined;
    const paused = this.paused && this.isLive;
    this.owner.restartAt({ ...this.place, frame, paused, ignoresPast: true }, 'you asked for a replay');
  }

  /** Has a paused game draw again, since its code or its files have changed. */
  refresh(): void {
    this.deck.observer.blur();
    this.isStale = true;
  }

  hear(event: HostEvent): void {
    if (this.owner.takes(event)) return;
    if (this.catchUp && event.type === 'keydown' && event.key === 'Escape') this.catchUp.isCancelled = true;
    const isStuck = this.context.stack.failure !== undefined;
    if (!this.isLive && !this.isBehind && !isStuck && isKeyPress(event)) this.playOn();
    if (!this.isLive) {
      if (STATES.has(event.type)) this.heldBack.set(event.type, event);
    } else if (
      !isStuck ||
      STATES.has(event.type) ||
      isRelease(event) ||
      /^(blur|focus|pointerup)$/.test(event.type)
    ) {
      this.context.send(event);
    }
  }

  async tick(dt: number): Promise<void> {
    if (this.isTicking || this.owner.isRestarting) return;
    this.isTicking = true;
    try {
      await this.advance(dt, this.host as SteeredHost);
    } finally {
      this.isTicking = false;
    }
  }

  private async advance(dt: number, host: SteeredHost): Promise<void> {
    const { stack, frame } = this.context;
    if (this.goal && !stack.failure) await this.reach(this.goal, host);
    else if (stack.failure || (this.paused && this.owedSteps === 0)) this.standStill(host);
    else if (this.loop && !this.paused && this.position >= this.loop.to) this.owner.restartAt(this.place);
    else if (this.isLive && !this.paused && this.speed >= 1) await host.link.step(dt);
    else if (!(await this.runOwedFrames(dt, host))) host.present(frame);
  }

  /** Slow motion keeps each frame's length and runs fewer, so the game plays as it would at full speed. */
  private async runOwedFrames(dt: number, host: SteeredHost): Promise<boolean> {
    const { deck, context } = this;
    const { position } = this;
    const nextDt = (): number =>
      this.isLive ? 1 / (context.options.targetFps ?? 60) : deck.tape.frames.dt(this.position);
    this.owedSeconds = this.paused ? 0 : this.owedSeconds + dt * this.speed;
    while ((this.owedSteps > 0 || this.owedSeconds > nextDt() / 2) && context.stack.isActive) {
      if (this.owedSteps > 0) this.owedSteps--;
      else this.owedSeconds -= nextDt();
      this.ambient?.skipRealTime();
      if (this.isLive) await host.link.step(nextDt());
      else await this.playSeen(host);
      if (this.loop && this.position >= this.loop.to) break;
    }
    return this.position > position;
  }

  private async playSeen(host: SteeredHost): Promise<void> {
    const { tape } = this.deck;
    past.end(this.position, this.context);
    const { checksum, sample } = await this.deck.play(host.link, () => true);
    tape.frames.setChecksum(this.position - 1, checksum);
    if (sample) tape.samples.set(this.position, sample);
    if (this.position === this.length) this.goLive();
  }

  private standStill(host: SteeredHost): void {
    if (this.context.stack.failure) this.context.compose();
    else if (this.isStale) this.deck.redraw();
    if (this.isStale) host.invalidate();
    this.isStale = false;
    if (this.paused) this.ambient?.skipRealTime();
    host.present(this.context.frame);
  }

  private async reach(
    { frame = this.length, drawsAll = false }: Partial<Place>,
    host: SteeredHost,
  ): Promise<void> {
    const { deck, context, owner } = this;
    this.catchUp = new CatchUp(deck, context.stack, frame, drawsAll);
    const outcome = await this.catchUp.run(host.link, (part) => owner.onProgress(part));
    this.catchUp = undefined;
    if (owner.isRestarting || host.isInterrupted) return;
    const hasArrived = outcome.end === 'arrived' || outcome.end === 'cancelled';
    if (hasArrived) this.goal = undefined;
    // The last frame may have been drawn before a swap.
    if (hasArrived) past.advance(this.position, context);
    this.isStale = past.isInUse;
    if (outcome.end === 'cancelled') this.paused = true;
    if (hasArrived && this.position === this.length) this.goLive();
    owner.onCaughtUp(this, outcome);
    if (context.stack.failure && !owner.isRestarting) host.fail(context.stack.failure);
    if (context.stack.state !== 'closed') host.present(context.frame);
  }

  private goLive(): void {
    const { game, context, deck } = this;
    this.isLive = true;
    past.end(this.position, context);
    this.ambient?.goLive();
    for (const event of releasesAfter(deck.tape.frames, this.position)) context.send(event);
    for (const event of this.heldBack.values()) {
      const isSame = event.type === 'resize' && event.columns === game.width && event.rows === game.height;
      if (!isSame) context.send(event);
    }
    this.heldBack.clear();
    this.owner.onLive(this);
  }
}
