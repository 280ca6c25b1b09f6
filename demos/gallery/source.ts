/// <reference types="vite/client" />

const sources = import.meta.glob<string>(['../*/src/**/*.ts', '!**/*.browser.test.ts'], {
  query: '?raw',
  import: 'default',
});
const demo = new URLSearchParams(location.search).get('demo');
const paths = Object.keys(sources).filter((path) => path.startsWith(`../${demo}/`));

function element(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

async function listing(path: string): Promise<HTMLElement> {
  const details = Object.assign(document.createElement('details'), { open: !path.endsWith('.test.ts') });
  details.append(element('summary', path.replace('..', 'demos')), element('pre', await sources[path]()));
  return details;
}

const listings = await Promise.all(paths.map(listing));
document
  .querySelector('main')
  ?.append(...(listings.length > 0 ? listings : [element('p', `There is no demo named "${demo}".`)]));

export {};
