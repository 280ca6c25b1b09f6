import { hostProviders } from '../game/host.ts';
import { TerminalHost } from '../hosts/terminal/terminal-host.ts';

export * from './core.ts';

hostProviders.standard = { create: (options) => new TerminalHost(options) };
