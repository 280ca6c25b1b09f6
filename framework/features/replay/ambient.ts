import type { PluginContext } from '../../game/plugin.ts';
import { Random } from '../../game/random.ts';
import { runningOwner } from '../../platform/owner.ts';
import type { Store } from '../../platform/platform.ts';
import { real, restoreGlobals, type Sources, takeOverGlobals } from './globals.ts';
import { rotMeeting } from './rot.ts';

/** From this call for the time in this frame on, the clock is so many milliseconds ahead of the frames' sum. */
type Jump = [frame: number, call: number, milliseconds: number];

/** What a replay holds of the random numbers and the time that a game takes from outside pixterm. */
export interface AmbientRecord {
  /** Of `Math.random`. */
  seed: number;
  /** `Date.now()` and `performance.now()` at the start. */
  date: number;
  uptime: number;
  jumps: Jump[];
  /** The state of rot.js's generator when the game was made. */
  rot?: number[];
}

/** The first version of replays that has it. */
export const AMBIENT_VERSION = 3;

/** How far the clock may fall behind the real one before it jumps. */
const SLACK_MS = 25;
/** While modules load, packages ask for the time too, so that a call's number differs from host to host. */
const LOADING_SLACK_MS = 2000;
/** More calls for the time in one frame are taken for a loop that waits for it to pass. */
const BUSY_CALLS = 20_000;
const BUSY_STEP_MS = 0.01;

/** Those whose game may be running code just now, the latest last. */
const active: Ambient[] = [];
const attached = new WeakMap<PluginContext, Ambient>();

function current(): Ambient | undefined {
  const store = runningOwner()?.store;
  return active.findLast((ambient) => ambient.store === undefined || ambient.store === store);
}

/**
 * Makes `Math.random`, `Date` and `performance.now` repeat, while a game loads and during its frames.
 * `Math.random` starts anew in each half of each frame, so a frame that is not drawn, or an edit that
 * draws one more number, changes no other. The clock moves by each frame's `dt`.
 */
export class Ambient implements Sources {
  /** Whether the clock keeps up with the real one, as it does while a run is recorded. */
  isLive: boolean;
  /** Whether the game has asked for anything. */
  isUsed = false;
  /** How far the clock is meant to be behind the real one, as after a pause. */
  lag = 0;
  readonly record: AmbientRecord;
  private frame = 0;
  private part = 'load';
  private generator: Random | undefined;
  private elapsed = 0;
  private ahead = 0;
  private calls = 0;
  private nextJump = 0;
  private hasRot = false;

  /** Without a record it starts one. With a store, it answers only the code of the game that has that store. */
  constructor(
    record?: AmbientRecord,
    public store?: Store,
  ) {
    this.isLive = !record;
    this.record = record
      ? { ...record, jumps: [...record.jumps] }
      : {
          seed: Math.floor(real.random() * 2 ** 32),
          date: real.date(),
          uptime: Math.round(real.uptime()),
          jumps: [],
        };
  }

  /** The one under which the calling code is setting a game up, if any. */
  static loading(): Ambient | undefined {
    const ambient = current();
    return ambient?.part === 'load' ? ambient : undefined;
  }

  /** A game's own: the one that it was set up under, or else a new one. */
  static of(context: PluginContext): Ambient {
    return attached.get(context) ?? (Ambient.loading() ?? new Ambient()).follow(context);
  }

  /** Starts to answer. Call it before the game's first module runs. */
  enter(): this {
    if (!active.includes(this)) active.push(this);
    takeOverGlobals(current);
    rotMeeting().onImport = () => current()?.seedRot();
    return this;
  }

  /** Stops answering, until the game's next frame. */
  leave(): void {
    if (active.includes(this)) active.splice(active.indexOf(this), 1);
    if (active.length === 0) restoreGlobals();
  }

  /** Joins a game that is being made. */
  follow(context: PluginContext): this {
    if (attached.get(context) === this) return this;
    attached.set(context, this);
    this.startPart('made');
    this.shareRotState();
    context.listen({
      onStep: (_, dt) => {
        this.store = context.environment.store;
        this.applyJumps(Number.POSITIVE_INFINITY);
        this.frame++;
        this.calls = 0;
        this.elapsed += dt * 1000;
        this.startPart('update');
      },
      onRender: () => this.startPart('render'),
      onFrame: () => this.leave(),
      onStop: () => this.leave(),
    });
    return this;
  }

  /** Runs a function between frames with the numbers and the time that the last frame's `render` had. */
  repeatRender(render: () => void): void {
    const { calls, isLive } = this;
    this.isLive = false;
    this.startPart('render');
    try {
      render();
    } finally {
      Object.assign(this, { calls, isLive });
      this.leave();
    }
  }

  /** Goes on from here as a new recording, and forgets any jumps that were still to come. */
  goLive(): void {
    this.applyJumps(Number.POSITIVE_INFINITY);
    this.record.jumps.length = this.nextJump;
    this.isLive = true;
  }

  /** Drops the real time that has passed without the game, so that its clock does not jump. */
  skipRealTime(): void {
    this.lag = real.date() - this.record.date - this.elapsed - this.ahead;
  }

  random(): number {
    this.isUsed = true;
    this.generator ??= new Random(`${this.record.seed} ${this.frame} ${this.part}`);
    return this.generator.next();
  }

  date(): number {
    return Math.floor(this.record.date + this.milliseconds());
  }

  uptime(): number {
    return this.record.uptime + this.milliseconds();
  }

  private startPart(part: string): void {
    this.part = part;
    this.generator = undefined;
    this.enter();
  }

  private milliseconds(): number {
    const call = this.calls++;
    this.isUsed = true;
    if (this.isLive) {
      const ahead = Math.round(real.date() - this.record.date - this.lag - this.elapsed);
      const slack = this.frame > 0 || this.ahead > 0 ? SLACK_MS : LOADING_SLACK_MS;
      if (ahead > this.ahead + slack) this.record.jumps.push([this.frame, call, ahead]);
    }
    this.applyJumps(call);
    return this.elapsed + this.ahead + Math.max(0, call - BUSY_CALLS) * BUSY_STEP_MS;
  }

  private applyJumps(call: number): void {
    const { jumps } = this.record;
    for (let jump = jumps[this.nextJump]; jump; jump = jumps[++this.nextJump]) {
      if (jump[0] > this.frame || (jump[0] === this.frame && jump[1] > call)) return;
      this.ahead = jump[2];
    }
  }

  /** rot.js seeds itself from the clock on import, which in Node happens once for all runs. */
  private seedRot(): void {
    if (!this.hasRot) rotMeeting().generator?.setSeed(this.record.date);
    this.hasRot = this.isUsed = true;
  }

  /** For a game whose modules ran before the recording or the replay began, as a test's imports do. */
  private shareRotState(): void {
    const { generator } = rotMeeting();
    if (!generator) return;
    this.hasRot = this.isUsed = true;
    if (this.record.rot) generator.setState(this.record.rot);
    else this.record.rot = generator.getState();
  }
}
