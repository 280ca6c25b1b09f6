import type { Container } from 'pixi.js';
import { hostProviders } from '../game/host.ts';
import { BrowserHost } from '../hosts/browser/browser-host.ts';

declare module '../game/options.ts' {
  interface HostTypes {
    element: Element;
    stage: Container;
  }
}

hostProviders.standard = { create: (options) => new BrowserHost(options) };

export * from './core.ts';
