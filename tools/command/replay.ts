import { type Command, InvalidArgumentError } from 'commander';
import { playIn } from '../../framework/features/replay/play-replay.ts';
import { type ReplayFile, readReplay } from '../../framework/features/replay/read-replay.ts';
import { useEnvironment } from '../../framework/game/environment.ts';
import type { GameMaker } from '../../framework/game/make-game.ts';
import { replayHeadless } from '../../framework/hosts/headless/check-replay.ts';
import { fireNextTimer } from '../../framework/hosts/headless/playtest/game-timers.ts';
import { MOST_SECONDS, TIMEOUT } from '../../framework/hosts/headless/playtest/sentry.ts';
import { standInForWebStorage } from '../../framework/hosts/headless/playtest/stand-ins.ts';
import { TerminalHost } from '../../framework/hosts/terminal/terminal-host.ts';
import { PixtermError } from '../../framework/platform/errors.ts';
import { Raster } from '../../framework/raster/raster.ts';
import { memoryStore } from '../../framework/storage/store.ts';
import { formatBytes, positiveNumber, print, refuseOverwrite, wholeNumber, writeOutput } from './output.ts';
import { checked } from './playtest/checked.ts';
import { findGame, GAME_ARGUMENT } from './project.ts';
import { AsciicastWriter } from './replay/asciicast.ts';
import { GifWriter } from './replay/gif.ts';
import { GameRunner } from './run-game.ts';

interface Options {
  check?: boolean;
  cast?: string;
  gif?: string;
  speed: number;
  fps: number;
  from: number;
  to?: number;
  timeout: number;
  force?: boolean;
}

/** Seconds for which an export shows its last frame, before it ends or loops. */
const FINAL_PAUSE = 1;

function numberFrom(least: number): (text: string) => number {
  return (text) => {
    if (text.trim() && Number.isFinite(Number(text)) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a number of at least ${least}.`);
  };
}

/** Plays a replay unseen, and writes the exports that were asked for. Gives the number of frames played. */
async function playUnseen(
  main: GameMaker,
  replay: ReplayFile,
  root: string,
  options: Options,
): Promise<number> {
  const { from, to = Number.POSITIVE_INFINITY, speed, fps, timeout } = options;
  // A playtest's replay, which has no checksums, was played with such timers. Any other had real ones.
  const hasGameTimers = replay.frames.every(({ checksum }) => checksum === null);
  const cast = options.cast === undefined ? undefined : new AsciicastWriter();
  const gif = options.gif === undefined ? undefined : new GifWriter();
  const raster = new Raster();
  let played = 0;
  let elapsed = 0;
  let pictures = 0;
  let time = 0;
  let start: number | undefined;
  const play = (game: GameMaker): ReturnType<typeof replayHeadless> =>
    replayHeadless(game, replay, root, Boolean(gif));
  for await (const { test, dt } of checked(play, main, { root, timeout, hasGameTimers })) {
    played++;
    elapsed += dt;
    if (elapsed < from) continue;
    const isLast = played === replay.frames.length || elapsed >= to;
    start ??= elapsed;
    time = (elapsed - start) / speed;
    cast?.add(test.game, time);
    const image = gif && test.host.paint(raster);
    if (image && (isLast || time * fps >= pictures - 1e-6)) {
      gif.add(image, time);
      pictures = Math.floor(time * fps + 1e-6) + 1;
    }
    if (isLast) break;
  }
  if (start === undefined)
    throw new PixtermError(`the replay ends at ${elapsed.toFixed(2)} s, before --from`, {
      file: replay.file,
    });
  for (const [path, writer] of [
    [options.cast, cast],
    [options.gif, gif],
  ] as const) {
    if (path === undefined || !writer) continue;
    const content = writer.finish(time + FINAL_PAUSE);
    writeOutput(path, content, options.force);
    print(`Wrote ${path} (${formatBytes(Buffer.byteLength(content))}).`);
  }
  return played;
}

async function replayFile(
  file: string,
  place: string | undefined,
  options: Options,
  command: Command,
): Promise<void> {
  const outputs = [options.cast, options.gif].filter((path) => path !== undefined);
  if (options.to !== undefined && options.to <= options.from)
    command.error('error: --to must be later than --from');
  if (outputs.length === 0 && (options.from > 0 || options.to !== undefined))
    command.error('error: --from and --to go with --gif or --cast');
  if (options.gif !== undefined && options.gif === options.cast)
    command.error('error: --gif and --cast name the same file');
  for (const path of outputs) refuseOverwrite(path, options.force);
  const replay = await readReplay(file);
  const game = findGame(place);
  // Nothing that the game does, even once the replay is over, may reach the player's own storage.
  useEnvironment({ store: memoryStore() });
  standInForWebStorage();
  const runner = await GameRunner.open(game, { hot: false });
  const main = (): Promise<void> => runner.runMain(fireNextTimer);
  const isWatched = outputs.length === 0 && !options.check && process.stdin.isTTY && process.stdout.isTTY;
  try {
    let played = replay.frames.length;
    if (!isWatched) played = await playUnseen(main, replay, game.root, options);
    else if (!(await playIn((settings) => new TerminalHost(settings), main, replay, options.speed))) return;
    print(`${file}: ${played} ${played === 1 ? 'frame' : 'frames'} played as recorded.`);
  } finally {
    await runner.close();
  }
}

/** `pixterm replay`. */
export function define(command: Command): void {
  command
    .description(
      'Play a recorded run in the terminal, check it, or export it. Your own saves are left alone.',
    )
    .argument('<file>', 'the replay')
    .argument(...GAME_ARGUMENT)
    .option('--check', 'show nothing, and only check each frame')
    .option('--cast <file>', 'write an asciicast')
    .option('--gif <file>', 'write an animated GIF')
    .option('--speed <factor>', 'how many times as fast as it was recorded', numberFrom(0.01), 1)
    .option('--fps <number>', 'the most pictures a second in a GIF', wholeNumber(1, 50), 20)
    .option('--from <seconds>', 'where an export starts', numberFrom(0), 0)
    .option('--to <seconds>', 'where an export ends', numberFrom(0))
    .option(
      '--timeout <seconds>',
      'how long code may run unseen before it counts as a hang',
      positiveNumber(MOST_SECONDS),
      TIMEOUT,
    )
    .option('--force', 'overwrite files')
    .action(replayFile);
}
