import type { CLI } from '../ansi/cli.ts';
import { splitCharacters, textWidth } from '../grid/width.ts';
import { messageOf } from '../platform/errors.ts';
import type { Failure } from './guard.ts';

/** One line that says where a failure happened. */
export function failureHeading({ screen, hook }: Failure): string {
  return screen ? `Error in ${hook} of the screen "${screen}"` : `Error in ${hook}`;
}

/** Shows an exception on the grid, in colours that no theme can make unreadable. */
export function drawFailure(cli: CLI, failure: Failure): void {
  const { error } = failure;
  const message = messageOf(error);
  const stack = error instanceof Error ? (error.stack ?? '').replace(`${error.name}: ${message}\n`, '') : '';
  cli.clear({ bg: '#2b0d12' });
  cli.fill(0, 0, cli.columns, 1, ' ', { bg: '#b3202c' });
  cli.print(failureHeading(failure), 1, 0, { fg: '#ffffff' });
  let y = 2;
  for (const [text, fg] of [
    [message, '#ffffff'],
    [stack, '#d9a8ad'],
  ]) {
    for (const line of text.slice(0, cli.columns * cli.rows).split('\n')) {
      // Broken at the edge like a terminal's output, so that a game need not download the typesetter.
      let x = 1;
      for (const char of splitCharacters(line)) {
        if (x + textWidth(char) >= cli.columns) [x, y] = [1, y + 1];
        x += cli.print(char, x, y, { fg });
      }
      y++;
    }
    y++;
  }
}
