import type { Frame } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';
import type { Player } from './player.ts';

/** Shows a replay in any host: that host's clock sets the pace, and its input is ignored. */
export class PlaybackHost implements Host {
  private isPlaying = false;
  private isCutShort = false;
  private playing: Promise<void> | undefined;
  private stray: unknown;
  /** Recorded seconds that are due and have not been played. */
  private owed = 0;

  constructor(
    private readonly shown: Host,
    private readonly player: Player,
    private readonly speed: number,
  ) {}

  get cellSize(): Host['cellSize'] {
    return this.shown.cellSize;
  }

  get stage(): Host['stage'] {
    return this.shown.stage;
  }

  start(link: HostLink): Promise<void> {
    const isPlaying = (): boolean => this.isPlaying;
    return this.shown.start({
      frame: link.frame,
      claimsKey: (event) => link.claimsKey(event),
      get busy(): boolean {
        return isPlaying();
      },
      send: () => {},
      step: (dt) => {
        if (!this.isPlaying) this.playing = this.catchUp(link, dt);
        return this.playing as Promise<void>;
      },
      stop: (error) => {
        // Whoever is watching has had enough, which is no fault of the game's.
        this.isCutShort = true;
        link.stop(error);
      },
    });
  }

  present(frame: Frame): void {
    this.shown.present(frame);
  }

  fail(failure: Failure): void {
    this.shown.fail(failure);
  }

  stop(): void {
    this.shown.stop();
  }

  /** Once the game has stopped, throws if it strayed: stopping early is one way to. */
  async verdict(): Promise<void> {
    await this.playing;
    if (this.stray) throw this.stray;
  }

  private async catchUp(link: HostLink, dt: number): Promise<void> {
    const { player } = this;
    this.isPlaying = true;
    this.owed += dt * this.speed;
    try {
      // Half a frame early counts as due, or jitter would make frames come in pairs.
      while (
        !player.failed &&
        !this.isCutShort &&
        player.nextDt !== undefined &&
        this.owed >= player.nextDt / 2
      ) {
        this.owed -= player.nextDt;
        await player.playFrame(link);
      }
      if (player.nextDt === undefined && !player.failed) link.stop();
    } catch (error) {
      if (!this.isCutShort) this.stray = error;
      link.stop(error);
    } finally {
      this.isPlaying = false;
    }
  }
}
