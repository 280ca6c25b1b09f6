/** The name of the screen's hook that is running, if one is. */
export const running = { hook: '' };

/** What a game's code is doing just now. Hot reload takes what is neither drawing nor play to have lasting results. */
export function hookKind(): 'draw' | 'play' | 'setup' {
  const { hook } = running;
  if (hook === 'render') return 'draw';
  return hook === 'update' || hook === 'handleEvent' || hook === 'a timer' || hook === 'a widget'
    ? 'play'
    : 'setup';
}
