import type { Container } from 'pixi.js';
import { platform } from '#platform';
import { effectsFrameOf } from '../features/effects-frame.ts';
import { adviser } from '../game/adviser.ts';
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
if (platform.development)
  void import('../game/advice.ts').then((advice) => Object.assign(adviser, { advice }));

export * from './core.ts';
