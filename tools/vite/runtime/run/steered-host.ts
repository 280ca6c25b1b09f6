import type { Frame } from '../../../../framework/game/frame.ts';
import type { Failure } from '../../../../framework/game/guard.ts';
import type { Host, HostLink } from '../../../../framework/game/host.ts';
import type { HostEvent } from '../../../../framework/input/controls.ts';

/** Decides what the real host's clock and input do to a game. */
export interface Driver {
  /** Whether the frames come from the player, rather than from a recording. */
  readonly isLive: boolean;
  /** Whether they are being run unseen. */
  readonly isCatchingUp: boolean;
  /** Whether an exception may yet be tried again, and so is not to be told. */
  readonly isMuted: boolean;
  /** What the game is told in place of the real size of a cell. */
  readonly cellSize: Host['cellSize'] | undefined;
  tick(dt: number): Promise<void>;
  hear(event: HostEvent): void;
}

/** Stands between a game and its real host, so that a timeline can pause, slow and replay it. */
export class SteeredHost implements Host {
  /** The game's side, once it runs. */
  link!: HostLink;
  /** Whether the real host has stopped the game, as on Ctrl+C. */
  isInterrupted = false;
  private isBehind = false;

  constructor(
    private readonly shown: Host,
    private readonly driver: Driver,
  ) {}

  get cellSize(): Host['cellSize'] {
    return this.driver.cellSize ?? this.shown.cellSize;
  }

  /** A recording holds its own events about this. */
  get reducedMotion(): boolean | undefined {
    return this.driver.isLive && this.shown.reducedMotion;
  }

  get controls(): Host['controls'] {
    return this.driver.isLive ? this.shown.controls : undefined;
  }

  get stage(): Host['stage'] {
    return this.shown.stage;
  }

  start(link: HostLink): Promise<void> {
    const { driver } = this;
    this.link = link;
    return this.shown.start({
      frame: link.frame,
      get busy(): boolean {
        return link.busy || driver.isCatchingUp;
      },
      claimsKey: (event) => link.claimsKey(event),
      send: (event) => driver.hear(event),
      step: (dt) => driver.tick(dt),
      stop: (error) => {
        this.isInterrupted = true;
        link.stop(error);
      },
    });
  }

  present(frame: Frame): void {
    const { changes } = frame;
    if (this.driver.isCatchingUp) {
      this.isBehind = true;
      return;
    }
    if (this.isBehind) {
      changes.count = changes.cells.length;
      for (let cell = 0; cell < changes.count; cell++) changes.cells[cell] = cell;
    }
    this.isBehind = false;
    this.shown.present(frame);
  }

  /** Makes the next frame that is shown a whole one, after the screens have drawn unseen. */
  invalidate(): void {
    this.isBehind = true;
  }

  fail(failure: Failure): void {
    if (!this.driver.isMuted) this.shown.fail(failure);
  }

  stop(): void {
    this.shown.stop();
  }
}
