import type { Timeline } from '../run/timeline.ts';
import { button, element, setEnabled, setText } from './dom.ts';
import type { Memory } from './memory.ts';
import { frameOf, timeText } from './moment.ts';

/** Chooses the stretch to loop. Its two ends may be set in either order, with a seek between them. */
export class LoopControls {
  private readonly text = element('p', { id: 'loop-text', class: 'note' });
  private readonly clear = button('loop-clear', 'Clear', () => {
    this.memory.owesClear = true;
  });
  readonly element = element(
    'div',
    { role: 'group', 'aria-labelledby': 'loop-label' },
    element(
      'div',
      { class: 'row' },
      element('span', { id: 'loop-label' }, 'Loop'),
      button('loop-start', 'Set start', () => this.choose(this.frame, this.end)),
      button('loop-end', 'Set end', () => this.choose(this.start, this.frame)),
      this.clear,
    ),
    this.text,
  );
  private timeline: Timeline | undefined;

  constructor(private readonly memory: Memory) {}

  update(timeline: Timeline): void {
    this.timeline = timeline;
    if (this.memory.owesClear) this.choose(undefined, undefined);
    this.memory.owesClear = false;
    // The run may have been cut short, or be another one.
    for (const end of ['loopStart', 'loopEnd'] as const)
      if ((this.memory[end] ?? 0) > timeline.length) this.memory[end] = undefined;
    setEnabled(this.clear, (this.start ?? this.end) !== undefined);
    setText(this.text, this.describe(timeline));
  }

  private get frame(): number | undefined {
    return this.timeline && frameOf(this.timeline);
  }

  private get start(): number | undefined {
    return this.timeline?.loop?.from ?? this.memory.loopStart;
  }

  private get end(): number | undefined {
    return this.timeline?.loop?.to ?? this.memory.loopEnd;
  }

  private describe(timeline: Timeline): string {
    const { start, end } = this;
    const at = (frame: number): string => timeText(timeline.secondsAt(frame));
    if (start === undefined) return end === undefined ? '' : `Ends at ${at(end)}. Go back and set the start.`;
    if (end === undefined || !timeline.loop) return `Starts at ${at(start)}. Move on and set the end.`;
    return `Looping from ${at(start)} to ${at(end)}.`;
  }

  private choose(start: number | undefined, end: number | undefined): void {
    const { timeline, memory } = this;
    if (!timeline) return;
    const isWhole = start !== undefined && end !== undefined && start !== end;
    memory.loopStart = isWhole ? undefined : start;
    memory.loopEnd = isWhole ? undefined : end;
    timeline.loop = isWhole ? { from: Math.min(start, end), to: Math.max(start, end) } : undefined;
    if (isWhole) timeline.paused = false;
  }
}
