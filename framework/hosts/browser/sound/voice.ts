import type { SoundCue } from '../../../features/sound.ts';
import { panGain, peakFrom } from './peaks.ts';
import type { Clip } from './sound-bank.ts';

/** A level that jumps is heard as a click. */
const GLIDE_SECONDS = 0.02;
/** A sound may start this much later than it was asked to. */
const LATE_SECONDS = 0.05;

export function glide({ gain, context }: GainNode, level: number): void {
  gain.setTargetAtTime(level, context.currentTime, GLIDE_SECONDS);
}

/** What a voice plays into. */
export interface Bus {
  output: AudioNode;
  loop: boolean;
  /** Gives the time at which a voice that has loaded may start. */
  makeRoom(): number;
  onEnd(voice: Voice): void;
}

/** One playing of a sound. */
export class Voice {
  private readonly source: AudioBufferSourceNode;
  private readonly gain: GainNode;
  private readonly panner: StereoPannerNode;
  private startedAt = Number.POSITIVE_INFINITY;
  private isStopped = false;

  constructor(
    readonly buffer: Clip['buffer'],
    public cue: SoundCue,
    { output, loop, makeRoom, onEnd }: Bus,
  ) {
    const { context } = output;
    this.source = new AudioBufferSourceNode(context, { loop, playbackRate: cue.rate });
    this.gain = new GainNode(context, { gain: cue.volume });
    this.panner = new StereoPannerNode(context, { pan: cue.pan });
    this.source.connect(this.gain).connect(this.panner).connect(output);
    const end = (): void => {
      this.panner.disconnect();
      onEnd(this);
    };
    this.source.onended = end;
    void buffer.then((loaded) => {
      if (!loaded || this.isStopped) return end();
      this.source.buffer = loaded;
      this.startedAt = makeRoom();
      this.source.start(this.startedAt);
    });
  }

  /** The highest peak that it can still reach in either speaker. */
  get peak(): number {
    const { buffer, context, loop } = this.source;
    if (!buffer) return 0;
    const { volume, rate, pan } = this.cue;
    const played = loop ? 0 : (context.currentTime - this.startedAt - LATE_SECONDS) * rate;
    return peakFrom(buffer, played) * Math.max(volume, this.gain.gain.value) * panGain(buffer, pan);
  }

  adjust(cue: SoundCue): void {
    this.cue = cue;
    glide(this.gain, cue.volume);
    this.source.playbackRate.value = cue.rate;
    this.panner.pan.value = cue.pan;
  }

  stop(): void {
    glide(this.gain, 0);
    if (this.source.buffer) this.source.stop(this.source.context.currentTime + GLIDE_SECONDS * 5);
    this.isStopped = true;
  }
}
