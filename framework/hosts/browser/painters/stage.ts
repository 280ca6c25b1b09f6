import { Container, extensions } from 'pixi.js';

let loadEvents: () => Promise<unknown>;
let events: Promise<unknown> | undefined;

/** A method that calls the real one of its name, once PixiJS's events have loaded. */
function deferred(name: 'addEventListener' | 'removeEventListener'): Container['addEventListener'] {
  return function (this: Container, ...given: Parameters<Container['addEventListener']>): void {
    events ??= loadEvents();
    // `Painters` reports a failure to load.
    events.then(
      () => this[name](...given),
      () => {},
    );
  };
}

/**
 * What PixiJS's events add to every container, and a game may use before they have loaded. They are a tenth of the
 * download without a GPU, so they come with the stage's renderer, and then replace these.
 */
const EARLY_MEMBERS: Partial<Container> & ThisType<Container> = {
  eventMode: 'passive',
  interactiveChildren: true,
  hitArea: null,
  get interactive(): boolean {
    return this.isInteractive();
  },
  set interactive(on: boolean) {
    this.eventMode = on ? 'static' : 'passive';
  },
  isInteractive(): boolean {
    return this.eventMode === 'static' || this.eventMode === 'dynamic';
  },
  addEventListener: deferred('addEventListener'),
  removeEventListener: deferred('removeEventListener'),
};

/** `loadRenderer` fetches the module that brings PixiJS's events. */
export function createStage(loadRenderer: () => Promise<unknown>): Container {
  loadEvents = loadRenderer;
  if (!Object.hasOwn(Container.prototype, 'eventMode')) extensions.mixin(Container, EARLY_MEMBERS);
  return new Container();
}
