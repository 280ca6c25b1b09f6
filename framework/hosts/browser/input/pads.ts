import { platform } from '#platform';
import type { Controls } from '../../../input/controls.ts';
import { messageOf } from '../../../platform/errors.ts';
import type { Buttons } from './buttons.ts';
import type { Page } from './page.ts';
import type { InputTarget } from './target.ts';

function connectedGamepads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((pad) => pad !== null);
  } catch {
    // The API is missing outside a secure context, and throws in a frame that is not allowed it.
    return [];
  }
}

/** Fetches the code for gamepads and the on-screen pad when there is one. */
export class Pads {
  isLoading = false;
  private buttons: Buttons | undefined;
  /** What was read while the code was on its way, so that a short first press is not lost. */
  private readonly early: [now: number, pads: Gamepad[]][] = [];
  private hasFailed = false;

  constructor(
    private readonly target: InputTarget,
    private readonly controls: Controls,
    page: Page,
  ) {
    const { touchPad } = target.options;
    if (touchPad !== 'always' && !(touchPad && controls.device === 'touch')) return;
    void this.load(async (buttons) => {
      const { showTouchPad } = await import('./touch-pad.ts');
      if (!page.closed) showTouchPad(page, (held) => buttons.touch(held));
    });
  }

  /** Reads the gamepads, unless the game has lost the focus. */
  poll(now: number, active: boolean): void {
    const pads = active ? connectedGamepads() : [];
    if (this.buttons) this.buttons.poll(now, pads);
    else if (pads.length > 0 && !this.hasFailed) this.early.push([now, pads]);
    if (this.early.length > 0 && !this.isLoading) void this.load();
  }

  private async load(start?: (buttons: Buttons) => unknown): Promise<void> {
    this.isLoading = true;
    try {
      const { Buttons } = await import('./buttons.ts');
      this.buttons = new Buttons(this.target.send, this.controls);
      for (const [now, pads] of this.early.splice(0)) this.buttons.poll(now, pads);
      await start?.(this.buttons);
    } catch (error) {
      this.hasFailed = true;
      this.early.length = 0;
      platform.warn(`The game goes without pads: ${messageOf(error)}`);
    }
    this.isLoading = false;
  }
}
