import { Player, ReplayError } from '../../features/replay/player.ts';
import { type ReplayFile, readReplay } from '../../features/replay/read-replay.ts';
import type { GameMaker } from '../../game/make-game.ts';
import type { FileSource } from '../../platform/files.ts';
import { workAs } from '../../platform/owner.ts';
import { folderOfCaller, folderPath } from './game-folder.ts';
import { type LaunchOptions, startHeadless } from './launch.ts';
import { framed } from './screen-text.ts';
import type { TestGame } from './test-game.ts';

/**
 * Plays a replay as fast as it will go, and gives the game after each frame, with that frame's length.
 * Unless it `isPainted`, the game sees the cell size of the recording, so that its sprites can be checked.
 */
export async function* replayHeadless(
  createGame: GameMaker,
  replay: ReplayFile,
  folder: string,
  isPainted = false,
): AsyncGenerator<{ test: TestGame; dt: number }> {
  const player = new Player(replay);
  const test = await startHeadless(player.recreate(createGame), { ...player.setup, folder });
  for (let dt = player.nextDt; dt !== undefined; dt = player.nextDt) {
    if (!isPainted) test.host.claimedCellSize = player.nextCellSize;
    try {
      await test.host.run((link) => player.playFrame(link));
    } catch (error) {
      if (error instanceof ReplayError) error.message += `\nThe screen is now:\n${framed(test.game.cli)}`;
      throw error;
    }
    yield { test, dt };
  }
  test.host.claimedCellSize = undefined;
}

/**
 * Plays a replay headless, and fails at the first frame whose cells or sprites differ from the recording's. The source
 * is a file or a recorder's text. It gives the game as the replay left it, to be examined or played on.
 */
export async function checkReplay(
  createGame: GameMaker,
  source: FileSource,
  options: Pick<LaunchOptions, 'folder'> = {},
): Promise<TestGame> {
  const folder = options.folder ? folderPath(options.folder) : folderOfCaller(checkReplay);
  const replay = await workAs({ folder }, () => readReplay(source));
  let last: TestGame | undefined;
  for await (const { test } of replayHeadless(createGame, replay, folder)) last = test;
  return last as TestGame;
}
