import { standard } from '../game/environment.ts';
import { TerminalHost } from '../hosts/terminal/terminal-host.ts';

export * from './core.ts';

standard.createHost = (options) => new TerminalHost(options);
