import type { Frame } from '../../game/frame.ts';
import type { Failure, Host, HostLink } from '../../game/host.ts';
import { PixtermError } from '../../platform/errors.ts';
import { gameFolder } from '../../platform/node-files.ts';
import type { Store } from '../../platform/platform.ts';
import { useStore } from '../../storage/store.ts';

/** A host with no clock and no display: whoever holds it sends the events and steps the frames. */
export class HeadlessHost implements Host {
  readonly cellSize = { width: 8, height: 16 };
  readonly announcements: string[] = [];
  reducedMotion = false;
  private link: HostLink | undefined;
  private failure: { error: unknown } | undefined;

  constructor(
    readonly store: Store,
    private readonly folder: string,
  ) {}

  /** Makes this game's storage and folder the ones in use, since a test may play several games in turn. */
  activate(): void {
    useStore(this.store);
    gameFolder.path = this.folder;
  }

  async start(link: HostLink): Promise<void> {
    this.link = link;
  }

  /** Runs one frame. */
  async step(dt: number): Promise<void> {
    if (this.link?.busy)
      throw new PixtermError(
        'The last action is still running. Put await before each press, click and step.',
      );
    this.activate();
    await this.link?.step(dt);
  }

  present(frame: Frame): void {
    this.announcements.push(...frame.announcements);
  }

  fail(failure: Pick<Failure, 'error'>): void {
    this.failure ??= failure;
  }

  /** Throws what a screen, or the game itself, has thrown. */
  throwIfFailed(): void {
    if (this.failure) throw this.failure.error;
  }

  stop(): void {}
}
