import { fileExchange } from '#platform';
import type { Game } from '../game/game.ts';
import { contextOf, onFirstUse } from '../game/plugin.ts';
import type { GameEvent } from '../input/events.ts';
import { decodeText } from '../platform/decode-text.ts';
import { messageOf, PixtermError, quote } from '../platform/errors.ts';
import type { FileExchange } from '../platform/platform.ts';

/** The outcome of `downloadFile` or `uploadFile`. A failure's message is fit to show the player. */
export type FileResult =
  | { readonly ok: true; readonly name: string; readonly text: string }
  | { readonly ok: false; readonly problem: 'cancelled' | 'unavailable'; readonly message: string };

/** An outcome reaches the game on an empty text event that no screen sees, so that a replay holds it. */
type Answer = GameEvent & { answers?: number; result?: FileResult };

const waitingIn = /* @__PURE__ */ onFirstUse((_, context) => {
  const waiting: (((result: FileResult) => void) | undefined)[] = [];
  context.listen({
    onStep(events: readonly Answer[]): void {
      for (const { answers = -1, result } of events) {
        if (!result || !waiting[answers]) continue;
        waiting[answers](result);
        waiting[answers] = undefined;
        // Lets the code that awaits it run on before the frame does.
        void context.hold(Promise.resolve());
      }
    },
    onEvent: (event: Answer) => event.answers !== undefined,
  });
  return waiting;
});

function exchange(
  game: Game,
  name: string,
  failure: string,
  work: (files: FileExchange) => Promise<FileResult>,
): Promise<FileResult> {
  const context = contextOf(game);
  if (typeof name !== 'string' || !/^[^\\/:*?"<>|\p{Cc}]+(?<![. ])$/u.test(name))
    throw new PixtermError(
      `${quote(name)} cannot name a file. Give a name such as "save.json", without a folder.`,
    );
  const { files = fileExchange } = context.environment.store;
  return new Promise((resolve) => {
    const answers = waitingIn(game).push(resolve) - 1;
    if (!files) return;
    const message = (error: unknown): string => `${failure}: ${messageOf(error).replace(/\.$/, '')}.`;
    void work(files)
      .catch((error: unknown): FileResult => ({ ok: false, problem: 'unavailable', message: message(error) }))
      .then((result) => context.send({ type: 'text', text: '', answers, result } as Answer));
  });
}

/**
 * Hands the player a text file, such as an exported save: a download in a browser, and a new file in the working
 * folder in a terminal. The result has the name that it got.
 */
export async function downloadFile(game: Game, name: string, text: string): Promise<FileResult> {
  if (typeof text !== 'string') throw new PixtermError(`downloadFile takes a text, not ${quote(text)}.`);
  const result = await exchange(game, name, 'The file cannot be written', async (files) => ({
    ok: true,
    name: await files.give(name, text),
    // The game has the text, so a replay need not.
    text: '',
  }));
  return result.ok ? { ...result, text } : result;
}

/**
 * Takes a text file from the player, while the game goes on. A browser opens its file picker, so call it in answer to
 * a key, a click or a tap. A terminal reads the newest copy of `name` in the working folder.
 */
export async function uploadFile(game: Game, name: string): Promise<FileResult> {
  return exchange(game, name, 'The file cannot be read', async (files) => {
    const file = await files.take(name);
    if (!file) return { ok: false, problem: 'cancelled', message: 'No file was chosen.' };
    return { ok: true, name: file.name, text: decodeText(file.content) };
  });
}
