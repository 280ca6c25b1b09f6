import type { Timeline } from '../run/timeline.ts';
import { element, setAttribute, setText } from './dom.ts';
import { frameOf, timeText } from './moment.ts';

/** Going back reloads the page, so a seek by keyboard waits this long for another key. */
const KEY_PAUSE_MS = 500;
const MARKS_REFRESH_MS = 200;
/** The track is drawn this many pixels wide and one high, and stretched. */
const TRACK_PIXELS = 280;
const COLORS = { mark: '#f2c069', loop: '#2f6b4f' };

/** The slider over the whole run, with its inputs and its loop marked. */
export class Scrubber {
  private readonly slider = element('input', {
    id: 'moment',
    type: 'range',
    min: '1',
    max: '1',
    'aria-label': 'Moment in the run',
    title: 'Arrows move a frame, or a second with Shift. Page Up and Page Down move to an input.',
  });
  private readonly track = element('canvas', {
    width: `${TRACK_PIXELS}`,
    height: '1',
    'aria-hidden': 'true',
  });
  private readonly time = element('span', { id: 'time' });
  private readonly lastInput = element('span', { id: 'last-input' });
  readonly element = element(
    'div',
    { id: 'scrubber' },
    this.track,
    this.slider,
    element('p', { class: 'code' }, this.time, ' ', this.lastInput),
  );
  private timeline: Timeline | undefined;
  private marks: ReturnType<Timeline['marks']> = [];
  private marksDue = 0;
  /** The frame that the thumb has been moved to, until the game is sent there. */
  private target: number | undefined;
  private heldBy: 'pointer' | 'key' | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const { slider } = this;
    slider.addEventListener('pointerdown', () => {
      this.heldBy = 'pointer';
    });
    slider.addEventListener('input', () => this.aim(slider.valueAsNumber));
    slider.addEventListener('keydown', (event) => this.press(event));
    slider.addEventListener('keyup', () => {
      if (this.heldBy === 'key') this.heldBy = undefined;
      if (this.target !== undefined) this.aim(this.target);
    });
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      slider.addEventListener(type, () => this.seek());
  }

  update(timeline: Timeline, now: number): void {
    const { slider } = this;
    const frame = this.target ?? frameOf(timeline);
    this.timeline = timeline;
    // The run grows while it plays, which would move the frames under a thumb that is being dragged.
    if (this.heldBy !== 'pointer') {
      setAttribute(slider, 'max', timeline.length);
      if (slider.valueAsNumber !== frame) slider.valueAsNumber = frame;
    }
    if (now >= this.marksDue) {
      this.marksDue = now + MARKS_REFRESH_MS;
      this.marks = timeline.marks();
      this.drawTrack(timeline);
    }
    const time = timeText(timeline.secondsAt(frame));
    const mark = this.marks.findLast((each) => each.frame <= frame);
    setText(this.time, `${time}  frame ${frame} of ${timeline.length}`);
    setText(this.lastInput, mark?.label ?? '');
    setAttribute(slider, 'aria-valuetext', `${time}, frame ${frame}${mark ? `, after ${mark.label}` : ''}`);
  }

  private press(event: KeyboardEvent): void {
    const { timeline } = this;
    if (!timeline || event.ctrlKey || event.altKey || event.metaKey) return;
    const from = this.target ?? frameOf(timeline);
    const marks = timeline.marks();
    const stride = event.shiftKey ? (timeline.context.options.targetFps ?? 60) : 1;
    const to = {
      ArrowLeft: from - stride,
      ArrowDown: from - stride,
      ArrowRight: from + stride,
      ArrowUp: from + stride,
      PageUp: marks.find(({ frame }) => frame > from)?.frame ?? timeline.length,
      PageDown: marks.findLast(({ frame }) => frame < from)?.frame ?? 1,
      Home: 1,
      End: timeline.length,
    }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    this.heldBy ??= 'key';
    this.aim(Math.max(1, Math.min(timeline.length, to)));
  }

  private aim(frame: number): void {
    this.target = frame;
    // A loop that came round meanwhile would reload the page under the user's hand.
    if (this.timeline) this.timeline.paused = true;
    clearTimeout(this.timer);
    if (!this.heldBy) this.timer = setTimeout(() => this.seek(), KEY_PAUSE_MS);
  }

  private seek(): void {
    const { target } = this;
    clearTimeout(this.timer);
    this.target = this.heldBy = undefined;
    if (target !== undefined) this.timeline?.seek(target);
  }

  private drawTrack({ loop }: Timeline): void {
    const pen = this.track.getContext('2d');
    if (!pen) return;
    const pixelOf = (frame: number): number =>
      Math.round(((frame - 1) / Math.max(1, Number(this.slider.max) - 1)) * (TRACK_PIXELS - 1));
    pen.clearRect(0, 0, TRACK_PIXELS, 1);
    pen.fillStyle = COLORS.loop;
    if (loop) pen.fillRect(pixelOf(loop.from), 0, pixelOf(loop.to) - pixelOf(loop.from) + 1, 1);
    pen.fillStyle = COLORS.mark;
    for (const pixel of new Set(this.marks.map(({ frame }) => pixelOf(frame)))) pen.fillRect(pixel, 0, 1, 1);
  }
}
