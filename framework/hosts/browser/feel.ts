import { platform } from '#platform';
import type { SoundCue, SoundFrame } from '../../features/sound.ts';
import type { Frame } from '../../game/frame.ts';
import type { HostLink } from '../../game/host.ts';
import { messageOf } from '../../platform/errors.ts';
import type { ScreenEffects } from './effects/screen-effects.ts';
import type { Speaker } from './sound/speaker.ts';
import type { Viewport } from './viewport.ts';

const warnOf =
  (what: string) =>
  (error: unknown): void =>
    platform.warn(`The game goes without ${what}: ${messageOf(error)}`);

/** Fetches the code for sound and for effects when a frame first asks for them. */
export class Feel {
  effects: ScreenEffects | undefined;
  private speaker: Speaker | undefined;
  /** The latest sounds that were asked for while the speaker was on its way. */
  private earlyCues: SoundCue[] = [];
  private loadingSound: Promise<void> | undefined;
  private loadingEffects: Promise<void> | undefined;
  private disposed = false;

  constructor(
    private readonly viewport: Viewport,
    private readonly link: HostLink,
    private readonly mayUseWebGL: boolean,
  ) {}

  present({ sound, effects }: Frame): void {
    if (effects?.shakeX || effects?.fade || effects?.crt || effects?.fullScreen)
      this.loadingEffects ??= this.loadEffects().catch(warnOf('effects'));
    if (!sound) return;
    this.loadingSound ??= this.loadSound(sound).catch(warnOf('sound'));
    if (this.speaker) this.speaker.present(sound.cues);
    else if (sound.cues.length > 0) this.earlyCues = [...sound.cues];
  }

  dispose(): void {
    this.disposed = true;
    this.speaker?.dispose();
    this.effects?.dispose();
  }

  private async loadEffects(): Promise<void> {
    const { ScreenEffects } = await import('./effects/screen-effects.ts');
    this.effects = new ScreenEffects(this.viewport, this.link, this.mayUseWebGL);
  }

  private async loadSound(sound: SoundFrame): Promise<void> {
    const { Speaker } = await import('./sound/speaker.ts');
    if (this.disposed) return;
    this.speaker = new Speaker(sound);
    this.speaker.present(this.earlyCues);
  }
}
