// What the plugin's own code imports in a game that is being edited. It is not for games to import.
import { type Channel, session } from './session.ts';

export { startModule } from './modules.ts';
export { session };

/** Starts hot reload under Vite's module runner. Whoever runs the game sets `session.presenter`, and calls `session.begin`. */
export function connect(channel: Channel, load: (url: string) => Promise<unknown>): void {
  session.connect(channel, load);
}
