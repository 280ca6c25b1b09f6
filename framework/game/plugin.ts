import type { HostEvent } from '../input/controls.ts';
import { PixtermError } from '../platform/errors.ts';
import type { Choices } from '../storage/choices.ts';
import { type Environment, standard } from './environment.ts';
import type { Frame } from './frame.ts';
import { Game, kernelOf } from './game.ts';
import type { FrameHooks } from './hooks.ts';
import type { Host } from './host.ts';
import type { GameOptions } from './options.ts';
import type { Stack } from './stack.ts';

/** What a plugin may do with a game, beyond its public members. */
export interface PluginContext {
  readonly options: GameOptions;
  readonly environment: Pick<Environment, 'store' | 'rules' | 'isGuest' | 'createHost'>;
  readonly choices: Choices;
  /** What the host shows. A plugin may add a field of its own, and leaves the others alone. */
  readonly frame: Frame;
  readonly stack: Stack;
  /** Set once `run` has been called. */
  readonly host: Host | undefined;
  /** Follows the game's frames, until the result is called. */
  listen(hooks: FrameHooks): () => void;
  /** Pauses game time until a promise settles. */
  hold<Value>(promise: Promise<Value>): Promise<Value>;
  /** Has the screens draw once more, outside a frame. */
  compose(): void;
  /** Queues an event for the next frame. */
  send(event: HostEvent): void;
  /** Runs the game's own code as a hook of a screen, by default the top one, so that an exception is shown. */
  call<Result>(hook: string, run: () => Result, screen?: string): Result | undefined;
}

/** A feature of one game, such as its sound or its recorder. */
export type Plugin<Value = void> = (game: Game, context: PluginContext) => Value;

export function contextOf(game: Game): PluginContext {
  if (!(game instanceof Game)) throw new PixtermError('Expected the game. In a screen, that is this.game.');
  return kernelOf(game);
}

/** Adds a plugin to a game on first use, so that a game that never asks does not carry its code. */
export function onFirstUse<Value>(plugin: Plugin<Value>): (game: Game) => Value {
  const values = new WeakMap<PluginContext, Value>();
  return (game) => {
    const context = contextOf(game);
    if (!values.has(context)) values.set(context, plugin(game, context));
    return values.get(context) as Value;
  };
}

/** Adds a plugin to every game that is made, until the result is called. */
export function onEveryGame(plugin: Plugin<unknown>): () => void {
  standard.plugins.add(plugin);
  return () => void standard.plugins.delete(plugin);
}
