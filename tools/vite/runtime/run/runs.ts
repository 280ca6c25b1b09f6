import { parseReplay } from '../../../../framework/features/replay/read-replay.ts';
import { useEnvironment } from '../../../../framework/game/environment.ts';
import type { HostEvent } from '../../../../framework/input/controls.ts';
import { past } from '../past.ts';
import { pastFiles } from '../past-files.ts';
import type { Outcome } from './catch-up.ts';
import type { Handover } from './handover.ts';
import type { GameCode } from './observer.ts';
import { clockTime, describeDifference, moment } from './outcome.ts';
import { Run } from './run.ts';
import { Tape } from './tape.ts';
import type { Place, Timeline, TimelineOwner } from './timeline.ts';

/** The key that replays the run through the current code, or resumes the one before a reload. */
export const REPLAY_KEY = 'F7';
/** After so many presses in a new game, that key means this game rather than the one before. */
const OFFER_PRESSES = 5;

/** What runs need of whoever shows the game. */
export interface RunListener extends GameCode {
  /** Loads the game's code afresh, and then calls `begin` with the handover. */
  restart(handover: Handover | undefined): void;
  /** Says what happened. `isNews` asks for it to be shown over the game too. */
  say(message: string, isNews: boolean): void;
  /** From 0 to 1 while catching up, and then `undefined`. */
  progress(part: number | undefined): void;
  /** Shows the exception that ended a catch-up. */
  threw(timeline: Timeline, where: string): void;
  /** The game's uses of what no recording holds. */
  unrecorded(): string[];
}

/** Whether an exception is a misspelt name, which no state could have caused. */
export function isUnknownName(error: unknown): boolean {
  return error instanceof ReferenceError && /is not defined|find variable/.test(error.message);
}

/** Records the game that is being edited, and takes it back to its place whenever its code is loaded again. */
class Runs implements TimelineOwner {
  isRestarting = false;
  /** What the last catch-up said. */
  outcome: string | undefined;
  private listener!: RunListener;
  private run: Run | undefined;
  /** The run before a reload by hand, for as long as it can be resumed. */
  private offer: Handover | undefined;
  private leaving: Handover | undefined;

  /** That of the latest game. */
  get timeline(): Timeline | undefined {
    return this.timelines.at(-1);
  }

  get timelines(): readonly Timeline[] {
    return this.run?.timelines ?? [];
  }

  /** Whether a catch-up has yet to finish, or has failed. Only another can then follow an edit. */
  get isBehind(): boolean {
    return this.run?.isBehind ?? false;
  }

  /** Whether the player has quit, or no game was ever made. */
  private get isOver(): boolean {
    return !this.isBehind && this.timelines.every(({ context }) => context.stack.state === 'closed');
  }

  /** Starts a run, before any of the game's modules. */
  begin(listener: RunListener, handover?: Handover): void {
    this.run?.ambient?.leave();
    this.listener = listener;
    this.isRestarting = false;
    this.leaving = this.outcome = undefined;
    const kept = handover?.tapes.length ? handover : undefined;
    this.offer = kept?.place ? undefined : kept;
    this.run = new Run(this, listener, kept?.place && kept);
    if (!kept && handover?.message) listener.say(handover.message, true);
    past.begin(this.run.from?.swaps ?? [], kept?.place?.ignoresPast ?? false);
    pastFiles.begin(this.run.from?.fileEdits ?? [], kept?.place?.ignoresPast ?? false);
    useEnvironment(this.run.environment);
    this.setLoading(true);
    if (this.offer) listener.say(`This is a new game. Press ${REPLAY_KEY} to resume the last one.`, true);
  }

  /** Says whether the game's modules are running. Before a game is made, only they get recorded numbers. */
  setLoading(isLoading: boolean): void {
    if (this.timelines.length > 0) return;
    if (isLoading) this.run?.ambient?.enter();
    else this.run?.ambient?.leave();
  }

  /** What to keep if the game is unloaded now. With a reason, the next load catches up. */
  handOver(reason?: string): Handover | undefined {
    const { run, offer } = this;
    if (this.isRestarting) return this.leaving;
    const hasPlayed = this.timelines.some((timeline) => timeline.marks().length > 0);
    if (!reason && (!hasPlayed || this.isOver)) return offer;
    const kept = run?.handOver();
    if (!run || !kept || this.timelines.some(({ deck }) => deck.isFull)) return offer;
    return {
      ...kept,
      place: reason ? run.place : undefined,
      reason,
      swaps: past.swaps,
      fileEdits: pastFiles.edits,
    };
  }

  /** Loads the game again and keeps the player's place, or says why that cannot be. */
  catchUp(reason: string, ignoresPast = false): void {
    const isFull = this.timelines.some(({ deck }) => deck.isFull);
    const handover = this.isOver ? undefined : this.handOver(reason);
    const loss = isFull ? 'The run is too long to be recorded.' : 'No game was running.';
    if (!handover?.place) this.listener.say(`Starting afresh, because ${reason}. ${loss}`, isFull);
    this.restart(handover?.place ? { ...handover, place: { ...handover.place, ignoresPast } } : handover);
  }

  /** What the replay key does. */
  replay(): void {
    const { offer, timeline } = this;
    const isOffered = offer && (!timeline || timeline.marks().length < OFFER_PRESSES);
    if (isOffered)
      this.restart({ ...offer, place: { paused: false, speed: 1 }, reason: 'you asked to resume' });
    else timeline?.replay();
  }

  /** Loads the game again into a replay's run, paused at its end. */
  open(text: string, file: string): void {
    const { file: _, ...replay } = parseReplay(text, file);
    // The file does not say where `render` took random numbers.
    const tape = Object.assign(Tape.of(replay), { drawsAll: true });
    this.restart({
      tapes: [tape.store()],
      storage: { preferences: JSON.stringify(replay.preferences), localStorage: {} },
      file,
      place: { paused: true, speed: 1 },
      reason: `you opened ${file}`,
      swaps: [],
    });
  }

  restartAt(place: Place, reason?: string, message?: string): void {
    const handover = this.handOver(reason ?? 'you went back');
    if (handover?.place) this.restart({ ...handover, place, reason, message });
    else
      this.listener.say('The run cannot be replayed: it is too long to be recorded, or has not begun.', true);
  }

  onProgress(part: number): void {
    this.listener.progress(part);
  }

  onLive(timeline: Timeline): void {
    this.run?.commit(timeline);
  }

  takes(event: HostEvent): boolean {
    if (!('key' in event) || event.key !== REPLAY_KEY || !this.isOwnKey(event)) return false;
    if (event.type === 'keydown' && !event.repeat) this.replay();
    return true;
  }

  /** A game may bind the dev keys for itself. With Shift they still work. */
  isOwnKey({ key, shift }: { key: string; shift: boolean }): boolean {
    const isBound = ({ game: { actions } }: Timeline): boolean =>
      actions.list().some((action) => actions.get(action).includes(key));
    return shift || !this.timelines.some(isBound);
  }

  onCaughtUp(timeline: Timeline, outcome: Outcome): void {
    const { listener } = this;
    const { deck, position, context } = timeline;
    const { reason, message, place: asked } = this.run?.from ?? {};
    const place = { ...timeline.place, ignoresPast: asked?.ignoresPast };
    const difference = describeDifference(timeline, outcome, {
      swapped: past.lost(),
      unrecorded: listener.unrecorded(),
    });
    const say = (text: string, isNews: boolean): void => {
      this.outcome = `${text} ${difference}`.trim();
      listener.say(this.outcome, isNews || (outcome.divergence !== undefined && difference !== ''));
    };
    listener.progress(undefined);
    if (outcome.end === 'must draw all') {
      deck.tape.drawsAll = true;
      this.restartAt(place, reason, message);
    } else if (outcome.end === 'stopped') {
      const stop = `Caught up only in part: the game now quits at ${moment(timeline, position)}. It is paused just before; press a key to play on from there.`;
      if (position > 1)
        this.restartAt({ ...place, frame: position - 1, paused: true, loop: undefined }, reason, stop);
      else say('Caught up only in part: the game now quits in its first frame.', true);
    } else if (outcome.end === 'threw') {
      if (outcome.hasSkipped && !isUnknownName(context.stack.failure?.error))
        this.restartAt({ ...place, drawsAll: true }, reason, message);
      else if ((past.isMixed || pastFiles.isInUse) && !isUnknownName(context.stack.failure?.error))
        this.restartAt({ ...place, drawsAll: true, ignoresPast: true }, reason, message);
      else listener.threw(timeline, `at ${moment(timeline, position)} of the run. ${difference}`.trim());
    } else if (outcome.end === 'cancelled') {
      const rest = `Press ${REPLAY_KEY} to catch up after all, or any other key to play on from here.`;
      say(`Catching up was cancelled at ${clockTime(timeline.secondsAt(position))}. ${rest}`, true);
    } else if (!this.isBehind) {
      const arrival = `Caught up to ${clockTime(timeline.secondsAt(position))}${reason ? `, because ${reason}` : ''}.`;
      if (message || reason || (difference && !asked?.loop)) say(message ?? arrival, message !== undefined);
      past.dropLost();
    }
  }

  private restart(handover: Handover | undefined): void {
    this.isRestarting = true;
    this.leaving = handover;
    this.listener.restart(handover);
  }
}

export const runs = new Runs();
