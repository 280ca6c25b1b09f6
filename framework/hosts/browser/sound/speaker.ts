import { ZZFX } from 'zzfx';
import type { SoundCue, SoundFrame } from '../../../features/sound.ts';
import { LIMITS } from '../../../platform/limits.ts';
import { type Clip, pitchSpread, SoundBank } from './sound-bank.ts';

/** The events in which browsers let sound start. */
const GESTURES = ['keydown', 'pointerdown', 'pointerup', 'touchend'];
/** A level that jumps is heard as a click. */
const GLIDE_SECONDS = 0.02;

/** One playing of a sound. */
class Voice {
  private readonly source: AudioBufferSourceNode;
  private readonly gain: GainNode;
  private readonly panner: StereoPannerNode;
  private state: 'loading' | 'playing' | 'stopped' = 'loading';

  constructor(
    readonly buffer: Clip['buffer'],
    cue: SoundCue,
    output: AudioNode,
    loop: boolean,
    onEnd?: () => void,
  ) {
    const { context } = output;
    this.source = new AudioBufferSourceNode(context, { loop, playbackRate: cue.rate });
    this.gain = new GainNode(context, { gain: cue.volume });
    this.panner = new StereoPannerNode(context, { pan: cue.pan });
    this.source.connect(this.gain).connect(this.panner).connect(output);
    const end = (): void => {
      this.panner.disconnect();
      onEnd?.();
    };
    this.source.onended = end;
    void buffer.then((loaded) => {
      if (!loaded || this.state === 'stopped') return end();
      this.state = 'playing';
      this.source.buffer = loaded;
      this.source.start();
    });
  }

  adjust({ volume, rate, pan }: SoundCue): void {
    glide(this.gain, volume);
    this.source.playbackRate.value = rate;
    this.panner.pan.value = pan;
  }

  stop(): void {
    glide(this.gain, 0);
    if (this.state === 'playing') this.source.stop(this.source.context.currentTime + GLIDE_SECONDS * 5);
    this.state = 'stopped';
  }
}

function glide({ gain, context }: GainNode, level: number): void {
  gain.setTargetAtTime(level, context.currentTime, GLIDE_SECONDS);
}

/** Plays a game's sound through Web Audio. */
export class Speaker {
  // zzfx makes a context as it loads, and browsers allow only a few, so all games of a page share that one.
  private readonly context = ZZFX.audioContext;
  private readonly bank = new SoundBank(this.context);
  private readonly master: GainNode;
  private readonly musicBus: GainNode;
  private readonly listening = new AbortController();
  private readonly voices = new Set<Voice>();
  private readonly levels = new Map<GainNode, number>();
  private music: { voice: Voice; cue: SoundCue } | undefined;
  private preloaded = 0;
  private hadInput = false;

  constructor(private readonly sound: SoundFrame) {
    this.master = new GainNode(this.context, { gain: this.loudness });
    this.musicBus = new GainNode(this.context, { gain: sound.musicVolume });
    this.musicBus.connect(this.master).connect(this.context.destination);
    const options = { capture: true, signal: this.listening.signal };
    for (const type of GESTURES) addEventListener(type, () => this.wake(), options);
    // A hidden page has no frames, so nothing else would quieten it.
    document.addEventListener('visibilitychange', () => this.setLevel(this.master, this.loudness), options);
  }

  /** Plays what is new, and follows the game's music and volume. */
  present(cues: readonly SoundCue[]): void {
    const { preloads } = this.sound;
    while (this.preloaded < preloads.length) this.bank.clip(preloads[this.preloaded++]);
    // The first input may have come before this code did, or from a gamepad, which sends no event.
    if (!this.hadInput && navigator.userActivation?.hasBeenActive) this.wake();
    this.setLevel(this.master, this.loudness);
    this.setLevel(this.musicBus, this.sound.musicVolume);
    this.followMusic(this.sound.music);
    if (this.hadInput && this.loudness > 0) for (const cue of cues) this.play(cue);
  }

  dispose(): void {
    this.listening.abort();
    for (const voice of [...this.voices, this.music?.voice]) voice?.stop();
    this.master.disconnect();
  }

  private get loudness(): number {
    return this.sound.muted || document.hidden ? 0 : this.sound.volume;
  }

  private wake(): void {
    this.hadInput = true;
    if (this.context.state !== 'running') this.context.resume().catch(() => undefined);
  }

  private setLevel(node: GainNode, level: number): void {
    if (this.levels.get(node) !== level) glide(node, level);
    this.levels.set(node, level);
  }

  private play(cue: SoundCue): void {
    // Keys such as Escape are no gesture to a browser, and what they started would all sound at the next one.
    if (this.context.state !== 'running' && navigator.userActivation?.hasBeenActive === false) return;
    if (this.voices.size >= LIMITS.soundsAtOnce) return;
    const rate = cue.rate * (1 + Math.min(0.9, Math.abs(pitchSpread(cue.source))) * (Math.random() * 2 - 1));
    const { buffer } = this.bank.clip(cue.source);
    const voice = new Voice(buffer, { ...cue, rate }, this.master, false, () => this.voices.delete(voice));
    this.voices.add(voice);
  }

  private followMusic(cue: SoundCue | undefined): void {
    const buffer = cue && this.bank.clip(cue.source).buffer;
    if (this.music && this.music.voice.buffer !== buffer) {
      this.music.voice.stop();
      this.music = undefined;
    }
    if (!cue || !buffer || !this.hadInput) return;
    this.music ??= { voice: new Voice(buffer, cue, this.musicBus, true), cue };
    if (this.music.cue !== cue) this.music.voice.adjust(cue);
    this.music.cue = cue;
  }
}
