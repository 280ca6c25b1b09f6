import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { serve } from '../../repo/test-support/command.ts';
import { gameFolder } from '../../repo/test-support/game-folder.ts';
import { installPackage } from '../../repo/test-support/installed-package.ts';

const OUTCOME = /^pixterm: ((Swapped |Caught up).*)/;
const OVERLAY_NOTICE = 'An error overlay was shown.';
/** A reload cuts requests short, and a page keeps calling a server that has stopped. */
const NOISE = /^(blob:)?http\S+ failed$|net::ERR_|WebSocket connection/;

/** The files of a game under `fixtures/`, by their paths. */
export function fixture(name) {
  const root = fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
  const paths = readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'utf8')]),
  );
}

/** Runs in the page, so that an overlay counts even if it is gone before the test looks. */
function reportOverlays(notice) {
  new MutationObserver((changes) => {
    const added = changes.flatMap((change) => [...change.addedNodes]);
    if (added.some((node) => node.localName === 'vite-error-overlay')) console.error(notice);
  }).observe(document, { childList: true, subtree: true });
}

/** Runs in the page. It waits two frames, so that whatever has been asked for is drawn. */
async function look() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  const overlay = document.querySelector('vite-error-overlay')?.shadowRoot;
  const parts = [...(overlay?.querySelectorAll('.message, .file, .frame, .stack') ?? [])];
  return {
    lines: window.game?.cli.lines() ?? [],
    overlay: parts.map((part) => part.textContent).join('\n'),
    isBusy: document.querySelector('#pixterm-progress') !== null,
  };
}

/** Rows that start with `~` move by themselves. Padding changes with the length of any edited text. */
const stillPart = (lines) =>
  lines
    .filter((line) => !line.startsWith('~'))
    .map((line) => line.replace(/ +/g, ' ').replace(/─+/g, '─').trim())
    .filter(Boolean)
    .join('\n');

export const until = (read) => expect.poll(read, { interval: 10 });

/** An installed game under `pixterm dev`, open in a page. */
export async function openEditor(visit, files) {
  const folder = gameFolder({
    'package.json': '{ "type": "module", "dependencies": { "pixterm": "1" } }',
    'tsconfig.json': '{ "compilerOptions": { "target": "es2022", "verbatimModuleSyntax": true } }',
    ...files,
  });
  const command = installPackage(folder.root, ['rot-js', 'jsonc-parser']);
  const servers = [await serve(folder.root, ['dev'], command)];
  const outcomes = [];
  let overlays = 0;
  const { page, problems } = await visit(servers[0].url, (opened) => {
    opened.on('console', (message) => {
      const outcome = OUTCOME.exec(message.text())?.[1];
      if (outcome) outcomes.push(outcome);
      if (message.text() === OVERLAY_NOTICE) overlays++;
    });
    return opened.addInitScript(reportOverlays, OVERLAY_NOTICE);
  });

  // The page may be reloading.
  const read = () => page.evaluate(look).catch(() => ({ lines: [], overlay: '', isBusy: true }));
  const overlay = async () => (await read()).overlay;
  async function screen() {
    const { lines, overlay, isBusy } = await read();
    if (overlay) return `(Error overlay) ${overlay}`;
    return isBusy || lines.length === 0 ? '(Busy)' : stillPart(lines);
  }
  /** Waits for a screen of the game's own that is not `old`, and gives it. */
  async function nextScreen(old = '') {
    let shown = '';
    await until(async () => {
      shown = await screen();
      return shown === old || shown === '' ? `(Unchanged) ${shown}` : shown;
    }).not.toMatch(/^\(/);
    return shown;
  }
  await nextScreen();

  return {
    ...folder,
    page,
    /** Each "Swapped" and "Caught up" line that the page has logged. */
    outcomes,
    screen,
    nextScreen,
    overlay,
    output: () => servers.map((server) => server.output()).join(''),
    /** The errors since the last call. */
    takeProblems: () => problems.splice(0).filter((problem) => !NOISE.test(problem)),
    /** Presses a key that changes the screen, and gives the new screen. */
    async press(key, old) {
      const before = old ?? (await screen());
      await page.keyboard.press(key);
      return nextScreen(before);
    },
    /** Calls `save`, and waits for an outcome line or a new overlay. */
    async react(save) {
      await read();
      const count = outcomes.length + overlays;
      await save();
      await until(() => outcomes.length + overlays).toBeGreaterThan(count);
    },
    stopServer: () => servers.at(-1).stop(),
    async startServer() {
      servers.push(await serve(folder.root, ['dev', '--port', new URL(servers[0].url).port], command));
    },
  };
}
