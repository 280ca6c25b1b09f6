import { messageOf } from '../../../../framework/platform/errors.ts';
import { runs } from '../run/runs.ts';
import { button, element } from './dom.ts';
import type { Server } from './server.ts';
import type { Tab } from './tab.ts';

const page = (): string => decodeURI(location.pathname);

/** Lists the game's saved replays, and opens one in the timeline. */
export class ReplaysTab implements Tab {
  readonly name = 'Replays';
  readonly element = element('div');
  private listed: string | undefined;

  constructor(
    private readonly server: Server,
    private readonly say: (problem: string) => void,
  ) {}

  onShow(): void {
    this.server.ask('listReplays', { page: page() }).then(
      (names) => this.list(names),
      (error: unknown) => this.say(`The replays could not be listed: ${messageOf(error)}`),
    );
  }

  /** `name` is from the game's folder. */
  async open(name: string): Promise<void> {
    try {
      runs.open(await this.server.ask('readReplay', { page: page(), name }), name);
    } catch (error) {
      this.say(`The replay could not be opened. ${messageOf(error)}`);
    }
  }

  private list(names: string[]): void {
    // Making the same buttons again would drop the focus.
    if (names.join('\n') === this.listed) return;
    this.listed = names.join('\n');
    const { activeElement } = this.element.getRootNode() as ShadowRoot;
    const focused = this.element.contains(activeElement) && activeElement?.id;
    const note = names.length > 0 ? 'Opening one replaces this run.' : 'There is nothing in replays/ yet.';
    const buttons = names.map((name) =>
      button(`replay-${encodeURIComponent(name)}`, name.replace('replays/', ''), () => void this.open(name)),
    );
    this.element.replaceChildren(
      element('p', { class: 'note' }, `${note} F9 saves the run.`),
      element('div', { class: 'files' }, ...buttons),
    );
    if (focused) (buttons.find(({ id }) => id === focused) ?? this.element).focus();
  }
}
