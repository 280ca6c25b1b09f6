/** What a benchmark page shares with the program that drives it. */
export interface BenchWindow {
  work: Workload;
  /** Milliseconds from navigation to the display frame after the first drawing. */
  firstFrame?: number;
}

const query = new URLSearchParams(location.search);

/** The same changing cells for every contender: ASCII in 256 24-bit colours on 256 others. */
export class Workload {
  readonly columns = Number(query.get('columns'));
  readonly rows = Number(query.get('rows'));
  /** The part of the cells that changes in each frame. */
  readonly share = Number(query.get('share'));
  readonly colors = Array.from({ length: 256 }, (_, at) => [at, (at * 7) % 256, 255 - at] as const);
  /** Each cell's number, from which its character and colours follow. */
  readonly cells = Int32Array.from({ length: this.columns * this.rows }, (_, at) => at);
  frames = 0;
  frozen = false;
  private next = 0;

  constructor() {
    Object.assign(window, { work: this });
  }

  codeOf = (cell: number): number => 33 + (this.cells[cell] % 94);
  fgOf = (cell: number): number => (this.cells[cell] + 128) & 255;
  bgOf = (cell: number): number => this.cells[cell] & 255;

  /** Moves on by a frame and names each cell that changed; in the first frame that is all of them. */
  advance(changed?: (cell: number) => void): void {
    const { length } = this.cells;
    if (this.frozen) return;
    const count = this.frames++ === 0 ? length : Math.round(length * this.share);
    for (let step = 0; step < count; step++) {
      // A prime stride scatters the changes, as the moving things of a game are.
      this.next = count === length ? step : (this.next + 1237) % length;
      this.cells[this.next]++;
      changed?.(this.next);
    }
  }

  /** Notes that the first drawing has been issued. */
  markDrawn(): void {
    const page = window as Partial<BenchWindow>;
    if (this.frames > 1 || page.firstFrame) return;
    requestAnimationFrame(() => {
      page.firstFrame ??= performance.now();
    });
  }
}

/** The painter that the address asks for. */
export const renderer = query.get('renderer') as 'auto' | 'webgl';

/** Runs a function in every display frame. */
export function everyFrame(run: () => void): void {
  const tick = (): void => {
    requestAnimationFrame(tick);
    run();
  };
  requestAnimationFrame(tick);
}
