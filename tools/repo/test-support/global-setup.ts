import { findBrowser } from './chromium.ts';

/** Finds the browser once, so that parallel tests do not each unpack the packaged one over the others. */
export default async function setup(): Promise<void> {
  process.env.PIXTERM_BROWSER = await findBrowser();
}
