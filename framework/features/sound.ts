import type { Game } from '../game/game.ts';
import { onFirstUse, type PluginContext } from '../game/plugin.ts';
import { PixtermError, quote } from '../platform/errors.ts';
import { locationOf } from '../platform/files.ts';
import { LIMITS } from '../platform/limits.ts';
import { clamp } from './numbers.ts';

/** A sound to play: a file's path, or zzfx parameters with `null` for each gap. */
export interface SoundCue {
  source: string | (number | null)[];
  volume: number;
  rate: number;
  pan: number;
}

/** What a host with speakers plays. */
export interface SoundFrame {
  /** To be played once, new in this frame. */
  readonly cues: SoundCue[];
  /** To be fetched ahead of need. The list only grows. */
  readonly preloads: SoundCue['source'][];
  /** What should be looping now. */
  music: SoundCue | undefined;
  volume: number;
  musicVolume: number;
  muted: boolean;
}

declare module '../game/frame.ts' {
  interface Frame {
    /** Absent until the game first uses sound. */
    sound?: SoundFrame;
  }
}

/** A sound file's path or URL, or the parameters of a zzfx sound, in which gaps take their defaults. */
export type SoundSource = string | URL | readonly (number | undefined)[];

/** How a sound is played. */
export interface SoundOptions {
  /** From 0 to 1, the default. The player's volume applies on top. */
  volume?: number;
  /** The speed, and with it the pitch: 2 is an octave up. 1 by default. */
  rate?: number;
  /** From -1, left, to 1, right. */
  pan?: number;
}

/** The places of attack, sustain, release, delay and decay among zzfx's parameters. */
const DURATIONS = [3, 4, 5, 16, 18];

function plainSource(source: SoundSource): SoundCue['source'] {
  if (!Array.isArray(source)) {
    const location = locationOf(source as string | URL);
    if (location) return location;
  } else if (source.every((value) => value == null || Number.isFinite(value))) {
    const seconds = DURATIONS.reduce((sum, place) => sum + Math.abs(source[place] ?? 0), 0);
    if (seconds <= LIMITS.zzfxSeconds) return Array.from(source, (value) => value ?? null);
    throw new PixtermError(
      `The zzfx sound ${quote(source)} lasts ${seconds} s; the limit is ${LIMITS.zzfxSeconds}.`,
    );
  }
  throw new PixtermError(`A sound is a file's path or a list of zzfx numbers, not ${quote(source)}.`);
}

function cueOf(source: SoundSource, { volume = 1, rate = 1, pan = 0 }: SoundOptions = {}): SoundCue {
  return {
    source: plainSource(source),
    volume: clamp(volume, 0, 1),
    rate: clamp(rate || 1, 1 / 16, 16),
    pan: clamp(pan || 0, -1, 1),
  };
}

/** A game's sound. A browser plays it from the player's first input on; other hosts are silent. */
export class Sound {
  private readonly state: SoundFrame;

  /** @internal */
  constructor(private readonly context: PluginContext) {
    const { choices } = context;
    this.state = {
      cues: [],
      preloads: [],
      music: undefined,
      volume: clamp(choices.get('volume', 1), 0, 1),
      musicVolume: clamp(choices.get('musicVolume', 1), 0, 1),
      muted: choices.get('muted', false),
    };
    context.frame.sound = this.state;
    context.listen({ onShown: () => void this.state.cues.splice(0) });
  }

  /** The player's volume for everything, from 0 to 1. `Preferences.load().save()` keeps it for later runs. */
  get volume(): number {
    return this.state.volume;
  }

  set volume(volume: number) {
    this.choose('volume', clamp(volume, 0, 1));
  }

  /** The player's volume for music alone, from 0 to 1. It is kept as `volume` is. */
  get musicVolume(): number {
    return this.state.musicVolume;
  }

  set musicVolume(volume: number) {
    this.choose('musicVolume', clamp(volume, 0, 1));
  }

  /** Whether the player has turned the sound off. It is kept as `volume` is. */
  get muted(): boolean {
    return this.state.muted;
  }

  set muted(muted: boolean) {
    this.choose('muted', Boolean(muted));
  }

  /** Plays a sound once. One that is asked for before the player's first input is dropped. */
  play(source: SoundSource, options?: SoundOptions): void {
    const cue = cueOf(source, options);
    if (this.state.cues.length < LIMITS.soundsAtOnce) this.state.cues.push(cue);
  }

  /** Loops a sound in place of the music so far. If it is playing already, it carries on with the new options. */
  playMusic(source: SoundSource, options?: SoundOptions): void {
    this.state.music = cueOf(source, options);
  }

  /** Ends the music. */
  stopMusic(): void {
    this.state.music = undefined;
  }

  /** Fetches sounds in the background, so that the first `play` of each is not late. */
  preload(...sources: SoundSource[]): void {
    const { preloads } = this.state;
    for (const source of sources.map(plainSource)) {
      if (!preloads.some((known) => String(known) === String(source))) preloads.push(source);
    }
  }

  private choose<Name extends 'volume' | 'musicVolume' | 'muted'>(name: Name, value: SoundFrame[Name]): void {
    this.state[name] = value;
    this.context.choices.set(name, value);
  }
}

/** A game's sound. */
export const soundOf: (game: Game) => Sound = /* @__PURE__ */ onFirstUse((_, context) => new Sound(context));
