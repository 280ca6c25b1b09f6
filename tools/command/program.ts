import { Command, CommanderError } from 'commander';
import { ownPackage } from '../vite/own-package.ts';
import { explain, printError } from './output.ts';

interface Subcommand {
  summary: string;
  /** Loads the module whose `define` gives the command its arguments, options and action. */
  load(): Promise<{ define(command: Command): void }>;
}

// Only the command that is asked for is loaded, so each starts without the others' dependencies.
const SUBCOMMANDS: Record<string, Subcommand> = {
  new: { summary: 'Make a new game in a folder', load: () => import('./new.ts') },
  dev: {
    summary: 'Play a game in a browser, and see each saved edit at once',
    load: () => import('./dev.ts'),
  },
  build: { summary: 'Build a game for publishing', load: () => import('./build.ts') },
  preview: { summary: 'Play the last build in a browser', load: () => import('./preview.ts') },
  play: { summary: 'Play a game in this terminal', load: () => import('./play.ts') },
  replay: { summary: 'Play, check or export a recorded run', load: () => import('./replay.ts') },
  playtest: {
    summary: 'Play a game with random input, to find crashes',
    load: () => import('./playtest.ts'),
  },
  font: { summary: 'Inspect, preview, convert and find fonts', load: () => import('./font/index.ts') },
  theme: { summary: 'List, preview and import colour themes', load: () => import('./theme/command.ts') },
};

async function run(words: string[]): Promise<void> {
  const program = new Command('pixterm')
    .description('Make, play and ship text games.')
    .version(ownPackage().manifest.version, '-v, --version')
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({ outputError: (text) => printError(text.trimEnd()) })
    .exitOverride();
  const wanted = words[0] === 'help' ? words[1] : words[0];
  for (const [name, { summary, load }] of Object.entries(SUBCOMMANDS)) {
    const command = program.command(name).summary(summary).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  if (words.length === 0) program.help();
  await program.parseAsync(words, { from: 'user' });
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe before we have finished.
  if (error.code === 'EPIPE') process.exit();
  // A terminal that has hung up gives EIO, while the game may still be saving.
  if (error.code !== 'EIO') throw error;
});

// Not awaited: a command's own lazily loaded modules may import what this one does.
run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    printError(`pixterm: ${explain(error)}`);
    process.exitCode = 1;
  }
});
