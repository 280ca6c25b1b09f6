import { runs } from '../run/runs.ts';
import type { Timeline } from '../run/timeline.ts';
import { button, element, setEnabled, setText } from './dom.ts';
import { LoopControls } from './loop-controls.ts';
import type { Memory } from './memory.ts';
import { isTraveling } from './moment.ts';
import { Scrubber } from './scrubber.ts';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

function stateOf(timeline: Timeline | undefined): string {
  if (!timeline) return 'No game yet';
  if (isTraveling(timeline)) return 'Catching up';
  if (timeline.context.stack.failure) return 'Error';
  if (timeline.context.stack.state === 'closed') return 'Ended';
  if (timeline.paused) return 'Paused';
  if (timeline.loop) return 'Looping';
  return timeline.position < timeline.length ? 'Replaying' : 'Live';
}

/** The controls that move the game through time. */
export class Transport {
  readonly state = element('span', { id: 'state', role: 'status' });
  readonly element: HTMLElement;
  private readonly pause: HTMLElement;
  private readonly buttons: HTMLElement[];
  private readonly speed = element(
    'select',
    { id: 'speed', title: 'Speeds above 1× apply only to recorded frames.' },
    ...SPEEDS.map((speed) => new Option(`${speed}×`, String(speed), speed === 1, speed === 1)),
  );
  private readonly scrubber = new Scrubber();
  private readonly loop: LoopControls;
  private timeline: Timeline | undefined;
  private shownSpeed = 1;

  constructor(
    private readonly memory: Memory,
    onPlayOn: () => void,
  ) {
    const control = (
      id: string,
      label: string,
      title: string,
      act: (timeline: Timeline) => void,
    ): HTMLElement => button(id, label, () => this.timeline && act(this.timeline), title);
    const pause = button('pause', 'Pause', () => {
      if (this.timeline?.paused) this.timeline.paused = false;
      else memory.owesPause = true;
    });
    const step = control('step', 'Step', 'Pause, and run one frame', (timeline) => timeline.step());
    const playOn = control('play-on', 'Play on from here', 'Drop the rest of the recording', (timeline) => {
      timeline.playOn();
      onPlayOn();
    });
    const replay = control(
      'replay',
      'Replay run (F7)',
      'Replay the run through the current code',
      (timeline) => timeline.replay(),
    );
    this.speed.addEventListener('change', () => {
      if (this.timeline) this.timeline.speed = Number(this.speed.value);
    });
    this.pause = pause;
    this.buttons = [step, playOn, replay];
    this.loop = new LoopControls(memory);
    this.element = element(
      'div',
      { id: 'transport' },
      element('div', { class: 'row' }, pause, step, element('label', {}, 'Speed', this.speed)),
      this.scrubber.element,
      element('div', { class: 'row' }, playOn, replay),
      this.loop.element,
    );
  }

  update(timeline: Timeline | undefined, now: number): void {
    this.timeline = timeline;
    setText(this.state, stateOf(timeline));
    for (const each of this.buttons) setEnabled(each, timeline !== undefined && !isTraveling(timeline));
    // Once the page is about to reload, a change to this timeline would be lost.
    if (!timeline || runs.isRestarting) return;
    timeline.paused ||= this.memory.owesPause === true;
    this.memory.owesPause = false;
    setText(this.pause, timeline.paused ? 'Resume' : 'Pause');
    // Setting it on every frame would undo a choice that is being made in its open list.
    if (timeline.speed !== this.shownSpeed) this.speed.value = String(timeline.speed);
    this.shownSpeed = timeline.speed;
    this.scrubber.update(timeline, now);
    this.loop.update(timeline);
  }
}
