import { TextConsole } from '../../entries/core.ts';
import { launch } from '../../hosts/headless/launch.ts';
import { probe } from '../../hosts/headless/probe.fixture.ts';

/** Runs a script on a console of 20 by 4 cells, with no status bar unless the options ask for one. */
export async function runScript(script, options = {}) {
  const run = { result: undefined, out: undefined, screen: undefined };
  const { createGame, events } = probe({
    async onEntry() {
      run.screen = this;
      run.out = new TextConsole(this, { statusBar: false, ...options });
      run.result = await script(run.out, this);
    },
  });
  const game = await launch(createGame);
  return Object.assign(run, { game, events });
}

/** A key event with nothing held, but for what `more` says. */
export function key(type, name, more = {}) {
  return {
    type,
    key: name,
    code: '',
    shift: false,
    ctrl: false,
    alt: false,
    meta: false,
    repeat: false,
    ...more,
  };
}
