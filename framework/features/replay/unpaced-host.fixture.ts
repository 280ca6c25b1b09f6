import type { Frame } from '../../game/frame.ts';
import type { Failure } from '../../game/guard.ts';
import type { Host, HostLink } from '../../game/host.ts';

/** A host for a replay that nobody watches: it asks for all the frames at once, and hands each on. */
export class UnpacedHost implements Host {
  readonly cellSize = { width: 8, height: 16 };
  private link: HostLink | undefined;

  constructor(readonly present: (frame: Frame) => void) {}

  async start(link: HostLink): Promise<void> {
    this.link = link;
    void Promise.resolve().then(() => link.step(Number.POSITIVE_INFINITY));
  }

  fail({ error }: Failure): void {
    this.link?.stop(error);
  }

  stop(): void {}
}
