import { NOTICE_EVENT } from '../../protocol.ts';
import type { Channel } from '../session.ts';
import { fenceKeys } from './key-fence.ts';
import { recall } from './memory.ts';
import { Server } from './server.ts';
import { PanelView } from './view.ts';

/** Takes `?replay=` out of the page's address, or each reload would open that replay again. */
function takeReplayName(): string | undefined {
  const address = new URL(location.href);
  const name = address.searchParams.get('replay');
  if (name === null) return undefined;
  address.searchParams.delete('replay');
  history.replaceState(history.state, '', address);
  return name;
}

/** Adds the timeline panel to the page. It makes no elements until it is first opened. */
export function addPanel(channel: Channel): { toggle(): void } {
  const memory = recall();
  const server = new Server(channel);
  const replay = takeReplayName();
  let view: PanelView | undefined;

  function open(takesFocus: boolean): PanelView {
    view ??= new PanelView(memory, server);
    view.open(takesFocus);
    return view;
  }

  fenceKeys();
  if (replay !== undefined) void open(true).replays.open(replay);
  else if (memory.isOpen) open(memory.hasFocus);
  // The notice is of a replay that has been saved.
  channel.on(NOTICE_EVENT, () => view?.replays.onShow());
  return { toggle: () => void (memory.isOpen ? view?.close() : open(true)) };
}
