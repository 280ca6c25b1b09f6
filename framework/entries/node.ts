import * as advice from '../game/advice.ts';
import { adviser } from '../game/adviser.ts';
import { standard } from '../game/environment.ts';
import { TerminalHost } from '../hosts/terminal/terminal-host.ts';

export * from './core.ts';

standard.createHost = (options) => new TerminalHost(options);
adviser.advice = advice;
