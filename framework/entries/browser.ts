import type { Container } from 'pixi.js';
import { effectsFrameOf } from '../features/effects-frame.ts';
import { standard } from '../game/environment.ts';
import { onEveryGame } from '../game/plugin.ts';
import { BrowserHost } from '../hosts/browser/browser-host.ts';

declare module '../game/options.ts' {
  interface HostTypes {
    element: Element;
    stage: Container;
  }
}

standard.createHost = (options) => new BrowserHost(options);
onEveryGame(effectsFrameOf);

export * from './core.ts';
