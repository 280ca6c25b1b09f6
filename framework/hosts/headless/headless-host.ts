import type { Frame } from '../../game/frame.ts';
import type { Failure, Host, HostLink } from '../../game/host.ts';

/** A host with no clock and no display: whoever holds it sends the events and steps the frames. */
export class HeadlessHost implements Host {
  readonly cellSize = { width: 8, height: 16 };
  readonly announcements: string[] = [];
  link: HostLink | undefined;
  failure: Failure | undefined;

  async start(link: HostLink): Promise<void> {
    this.link = link;
  }

  present(frame: Frame): void {
    this.announcements.push(...frame.announcements);
  }

  fail(failure: Failure): void {
    this.failure = failure;
  }

  stop(): void {}
}
