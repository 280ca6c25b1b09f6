import { ZZFX } from 'zzfx';
import { platform } from '#platform';
import type { SoundCue } from '../../../features/sound.ts';
import { messageOf, PixtermError } from '../../../platform/errors.ts';
import { readSource } from '../../../platform/files.ts';
import { reloadOnChange } from '../../../platform/reload.ts';

/** A sound that is ready or on its way. Its buffer is absent if it could not be had. */
export interface Clip {
  buffer: Promise<AudioBuffer | undefined>;
}

/** The place of the random change of pitch among zzfx's parameters. */
const RANDOMNESS = 1;
const DEFAULT_RANDOMNESS = 0.05;
/** A game may compute its parameters, and so have no end of sounds. */
const MOST_SYNTHESISED = 100;

/** By how much a sound's pitch varies from one playing to the next. Its buffer is made once, without that. */
export function pitchSpread(source: SoundCue['source']): number {
  return typeof source === 'string' ? 0 : (source[RANDOMNESS] ?? DEFAULT_RANDOMNESS);
}

/** Turns files and zzfx parameters into buffers, once each. */
export class SoundBank {
  private readonly files = new Map<string, Clip>();
  private readonly synthesised = new Map<string, Clip>();

  constructor(private readonly context: BaseAudioContext) {}

  clip(source: SoundCue['source']): Clip {
    return typeof source === 'string' ? this.file(source) : this.synthesis(source);
  }

  private file(location: string): Clip {
    let clip = this.files.get(location);
    if (clip) return clip;
    clip = { buffer: this.decode(location) };
    this.files.set(location, clip);
    reloadOnChange(location, clip, async (live) => {
      live.buffer = this.decode(location);
    });
    return clip;
  }

  private async decode(file: string): Promise<AudioBuffer | undefined> {
    try {
      return await this.context.decodeAudioData((await readSource(file)).bytes.slice().buffer);
    } catch (error) {
      const reason = `${file}: not a sound that this browser can play (${messageOf(error)})`;
      platform.warn(error instanceof PixtermError ? error.message : reason);
      return undefined;
    }
  }

  private synthesis(parameters: (number | null)[]): Clip {
    const { synthesised } = this;
    const key = String(parameters);
    const clip = synthesised.get(key) ?? { buffer: Promise.resolve(this.synthesise(parameters)) };
    // A map keeps the order of insertion, so the first is the one that has gone unused for longest.
    synthesised.delete(key);
    synthesised.set(key, clip);
    if (synthesised.size > MOST_SYNTHESISED) synthesised.delete(synthesised.keys().next().value as string);
    return clip;
  }

  private synthesise(parameters: (number | null)[]): AudioBuffer | undefined {
    const steady = parameters.map((value) => value ?? undefined);
    steady[RANDOMNESS] = 0;
    const samples = ZZFX.buildSamples(...steady);
    if (samples.length === 0) return undefined;
    const buffer = this.context.createBuffer(1, samples.length, ZZFX.sampleRate);
    // Odd parameters give NaN, which would silence everything that it is mixed with.
    buffer.getChannelData(0).set(samples.map((sample) => (Number.isFinite(sample) ? sample : 0)));
    return buffer;
  }
}
