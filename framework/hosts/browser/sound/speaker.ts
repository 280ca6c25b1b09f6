import { ZZFX } from 'zzfx';
import type { SoundCue, SoundFrame } from '../../../features/sound.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { Limiter } from './limiter.ts';
import { pitchSpread, SoundBank } from './sound-bank.ts';
import { glide, Voice } from './voice.ts';

/** The events in which browsers let sound start. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend'];

// zzfx makes a context as it loads, and browsers allow only a few, so all games of a page share that one.
const context = ZZFX.audioContext;
const limiter = new Limiter(context);

const peakOf = (voices: Set<Voice>): number => [...voices].reduce((sum, voice) => sum + voice.peak, 0);

/** Plays a game's sound through Web Audio. */
export class Speaker {
  private readonly bank = new SoundBank(context);
  private readonly master: GainNode;
  private readonly musicBus: GainNode;
  private readonly listening = new AbortController();
  private readonly voices = new Set<Voice>();
  /** The music, and any that is still fading out. */
  private readonly loops = new Set<Voice>();
  private readonly levels = new Map<GainNode, number>();
  private music: Voice | undefined;
  private preloaded = 0;
  private hadInput = false;

  constructor(private readonly sound: SoundFrame) {
    this.master = new GainNode(context, { gain: this.loudness });
    this.musicBus = new GainNode(context, { gain: sound.musicVolume });
    this.musicBus.connect(this.master).connect(limiter.input);
    limiter.sources.add(this.peak);
    const options = { capture: true, signal: this.listening.signal };
    for (const type of GESTURES) addEventListener(type, () => this.wake(), options);
    // A hidden page has no frames, so nothing else would quieten it.
    document.addEventListener('visibilitychange', () => this.followLevels(), options);
  }

  /** Plays what is new, and follows the game's music and volume. */
  present(cues: readonly SoundCue[]): void {
    const { preloads } = this.sound;
    while (this.preloaded < preloads.length) this.bank.clip(preloads[this.preloaded++]);
    // The first input may have come before this code did, or from a gamepad, which sends no event.
    if (!this.hadInput && navigator.userActivation?.hasBeenActive) this.wake();
    this.followMusic(this.sound.music);
    this.followLevels();
    if (this.hadInput && this.loudness > 0) for (const cue of cues) this.play(cue);
  }

  dispose(): void {
    this.listening.abort();
    for (const voice of [...this.voices, this.music]) voice?.stop();
    this.master.disconnect();
    limiter.sources.delete(this.peak);
    limiter.update();
  }

  private get loudness(): number {
    return this.sound.muted || document.hidden ? 0 : this.sound.volume;
  }

  /** A level on its way down still counts as it is. */
  private readonly peak = (): number =>
    Math.max(this.loudness, this.master.gain.value) *
    (peakOf(this.voices) + Math.max(this.sound.musicVolume, this.musicBus.gain.value) * peakOf(this.loops));

  private wake(): void {
    this.hadInput = true;
    if (context.state !== 'running') context.resume().catch(() => undefined);
  }

  private followLevels(): void {
    this.setLevel(this.master, this.loudness);
    this.setLevel(this.musicBus, this.sound.musicVolume);
    limiter.update();
  }

  private setLevel(node: GainNode, level: number): void {
    if (this.levels.get(node) !== level) glide(node, level);
    this.levels.set(node, level);
  }

  private start(cue: SoundCue, loop: boolean): Voice {
    const [group, output] = loop ? [this.loops, this.musicBus] : [this.voices, this.master];
    const voice = new Voice(this.bank.clip(cue.source).buffer, cue, {
      output,
      loop,
      makeRoom: () => limiter.update(),
      onEnd: (ended) => group.delete(ended),
    });
    group.add(voice);
    return voice;
  }

  private play(cue: SoundCue): void {
    // Keys such as Escape are no gesture to a browser, and what they started would all sound at the next one.
    if (context.state !== 'running' && navigator.userActivation?.hasBeenActive === false) return;
    if (this.voices.size >= LIMITS.soundsAtOnce) return;
    const rate = cue.rate * (1 + Math.min(0.9, Math.abs(pitchSpread(cue.source))) * (Math.random() * 2 - 1));
    this.start({ ...cue, rate }, false);
  }

  private followMusic(cue: SoundCue | undefined): void {
    const buffer = cue && this.bank.clip(cue.source).buffer;
    if (this.music && this.music.buffer !== buffer) {
      this.music.stop();
      this.music = undefined;
    }
    if (!cue || !this.hadInput) return;
    this.music ??= this.start(cue, true);
    if (this.music.cue !== cue) this.music.adjust(cue);
  }
}
