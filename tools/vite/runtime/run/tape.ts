import type { AmbientRecord } from '../../../../framework/features/replay/ambient.ts';
import { FrameList } from '../../../../framework/features/replay/frame-list.ts';
import { parseReplay } from '../../../../framework/features/replay/read-replay.ts';
import { type CellSize, type Replay, replayToText } from '../../../../framework/features/replay/replay.ts';
import type { Sample } from './state-sample.ts';

/** What a tape holds beyond a replay, to catch up quickly and to tell whether the run is still the same. */
interface Notes {
  /** By frame, how the game's state had changed since the sample before. */
  samples: [frame: number, sample: Sample][];
  /** By frame, how many numbers `render` took from each generator. */
  draws: [frame: number, counts: number[]][];
  drawsAll: boolean;
}

/** A tape as it lasts through a reload. */
export interface StoredTape extends Notes {
  replay: string;
}

type Start = Omit<Replay, 'frames' | 'ambient' | 'cellSizes'>;

/** The recording of one game under the dev server. */
export class Tape {
  frames = new FrameList();
  cellSizes: CellSize[] = [];
  samples = new Map<number, Sample>();
  draws = new Map<number, number[]>();
  /** Set once `render` has been found to change the game, or `update` to ask where a layer was drawn, so that no frame may be skipped. */
  drawsAll = false;

  constructor(
    readonly start: Start,
    public ambient: AmbientRecord | undefined,
  ) {}

  static of({ frames, ambient, cellSizes = [], ...start }: Replay): Tape {
    return Object.assign(new Tape(start, ambient), { frames: new FrameList(frames), cellSizes });
  }

  static restore({ replay, samples, draws, drawsAll }: StoredTape): Tape {
    const { file: _, ...parsed } = parseReplay(replay, 'the recording');
    return Object.assign(Tape.of(parsed), { samples: new Map(samples), draws: new Map(draws), drawsAll });
  }

  store(): StoredTape {
    const { samples, draws, drawsAll } = this;
    return { replay: this.toText(), samples: [...samples], draws: [...draws], drawsAll };
  }

  /** As the text of a replay file. */
  toText(): string {
    const cellSizes = this.cellSizes.length > 0 ? this.cellSizes : undefined;
    return replayToText({ ...this.start, ambient: this.ambient, cellSizes, frames: this.frames.toArray() });
  }

  /** The game time at the end of so many frames. */
  secondsAt(frame: number): number {
    let seconds = 0;
    for (let index = 0; index < Math.min(frame, this.frames.length); index++)
      seconds += this.frames.dt(index);
    return seconds;
  }

  /** Frames mostly take as many numbers as the one before, and then share its list. */
  noteDraws(frame: number, counts: number[]): void {
    const before = this.draws.get(frame - 1);
    this.draws.set(frame, before && String(before) === String(counts) ? before : counts);
  }

  /** Keeps so many frames. */
  truncate(length: number): void {
    this.frames.truncate(length);
    this.cellSizes = this.cellSizes.filter(([frame]) => frame <= length);
    for (const notes of [this.samples, this.draws])
      for (const frame of notes.keys()) if (frame > length) notes.delete(frame);
  }
}
