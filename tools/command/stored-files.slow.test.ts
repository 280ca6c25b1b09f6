import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runCommand, serve } from '../repo/test-support/command.ts';
import { gameFolder } from '../repo/test-support/game-folder.ts';
import { useVisitor } from '../repo/test-support/sites.ts';

const visit = useVisitor();

// Version -1, one layer of one cell, and a white "@" on black.
const XP = gzipSync(
  Buffer.from([...Buffer.from(Int32Array.of(-1, 1, 1, 1, 64).buffer), 255, 255, 255, 0, 0, 0]),
);

const FILES = {
  'assets/a.xp': XP,
  'assets/a.xp.gz': gzipSync(XP),
  'assets/a.json.gz': gzipSync('"asset"'),
  // Vite declares this one's gzip as its encoding, as itch.io does for all.
  'public/b.gz': XP,
  'src/main.js': `
    import { Game, loadAsset, Preferences, Screen } from 'pixterm';
    import { loadXp } from 'pixterm/art';
    const visits = Preferences.load().get('visits', 0);
    window.game = new Game({ id: 'packed' });
    game.switchScreen(class extends Screen {
      async onEntry() {
        const art = await Promise.all(['assets/a.xp', 'assets/a.xp.gz', 'b.gz'].map(loadXp));
        this.text = art.map((each) => each.lines()).join('') + (await loadAsset('assets/a.json.gz')).json;
        Preferences.load().set('visits', visits + 1);
        Preferences.load().save();
      }
      render() {
        this.cli.print(this.text + ' after ' + visits, 0, 0);
      }
    });
    game.run();`,
};

test.each(['dev', 'preview', 'one file'])(
  'under %s, gzipped files load, and a top-level read finds what the game saved',
  async (kind) => {
    const { root } = gameFolder(FILES);
    const flags = kind === 'one file' ? ['--single-file'] : [];
    if (kind !== 'dev') expect((await runCommand(root, 'build', ...flags)).status).toBe(0);
    const url = flags[0]
      ? pathToFileURL(join(root, 'dist/index.html')).href
      : (await serve(root, [kind])).url;
    const { page, shows, problems } = await visit(url);
    await shows('@@@asset after 0');
    // Under dev, a reload would repeat the same run.
    await page.evaluate('game.stop()');
    await page.goto('about:blank');
    await page.goto(url);
    await shows('@@@asset after 1');
    expect(problems).toEqual([]);
  },
);
