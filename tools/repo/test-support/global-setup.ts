import { ensureBrowser } from './install-browser.ts';

export default function setup(): void {
  ensureBrowser();
}
