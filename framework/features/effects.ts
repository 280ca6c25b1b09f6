import type { Game } from '../game/game.ts';
import { onFirstUse, type PluginContext } from '../game/plugin.ts';
import type { AnyParams, EntryParams, ScreenClass, ScreenTarget, UnlessVague } from '../game/screen.ts';
import type { StackEntry } from '../game/stack.ts';
import type { GameEvent } from '../input/events.ts';
import { type EffectsFrame, effectsFrameOf } from './effects-frame.ts';
import { checkSeconds, clamp, progress } from './numbers.ts';

interface Span {
  start: number;
  seconds: number;
}

const STRONGEST_SHAKE = 10;
/** What a screen that is fading out no longer gets. Releases still come, so nothing stays held. */
const PRESSES = ['keydown', 'text', 'pointerdown', 'wheel', 'buttondown', 'action'];

/** A game's effects. They change no cell and no timing, so a run is the same whether or not a host shows them. */
export class Effects {
  private readonly state: EffectsFrame;
  private moves: boolean;
  private shakes: (Span & { strength: number })[] = [];
  /** `change` is set on the way out, and made when the picture is gone. */
  private fade: (Span & { change?: () => void }) | undefined;
  /** The screen that is fading out, and whether the changes that its hook asked for may still remove it. */
  private asker: { entry: StackEntry | undefined; isNew: boolean } | undefined;

  /** @internal */
  constructor(
    private readonly game: Game,
    private readonly context: PluginContext,
  ) {
    this.state = effectsFrameOf(game);
    this.moves = context.choices.get('motion', true);
    context.listen({ onEvent: (event) => this.hear(event), onFrame: () => this.advance() });
  }

  /**
   * Whether the player wants scanlines, glow and curvature, which need WebGL. It starts as the game's `crt`
   * option. `Preferences.load().save()` keeps it for later runs.
   */
  get crt(): boolean {
    return this.state.crt;
  }

  set crt(on: boolean) {
    this.state.crt = Boolean(on);
    this.context.choices.set('crt', this.state.crt);
  }

  /** Whether the player wants shakes and fades. It is kept as `crt` is. `prefers-reduced-motion` also stills them. */
  get motion(): boolean {
    return this.moves;
  }

  set motion(on: boolean) {
    this.moves = Boolean(on);
    this.context.choices.set('motion', this.moves);
  }

  /** Whether the game fills the display. A browser grants that upon a key press or a click, and may take it back. */
  get fullScreen(): boolean {
    return this.state.fullScreen;
  }

  set fullScreen(on: boolean) {
    this.state.fullScreen = Boolean(on);
  }

  /** Shakes the picture by up to `strength` cell widths, dying away over some seconds. */
  shake(strength = 1, seconds = 0.3): void {
    checkSeconds(seconds, 'A shake');
    this.shakes.push({ start: this.game.time, seconds, strength: clamp(strength, 0, STRONGEST_SHAKE) });
  }

  /**
   * Replaces the screen that is on top now, halfway through a fade to the background and back. Until then no
   * screen gets presses, and further calls are ignored.
   */
  fadeTo<
    Entry extends AnyParams = AnyParams,
    Params extends [...EntryParams<Entry>, seconds?: number] = [...EntryParams<Entry>, seconds?: number],
    Given = never,
  >(screen: ScreenTarget<Entry>, ...rest: UnlessVague<Given, Params, [seconds?: number]>): void;
  fadeTo(screen: string | ScreenClass, params?: unknown, seconds = 0.5): void {
    checkSeconds(seconds, 'A fade');
    const { game } = this;
    const { stack, environment } = this.context;
    stack.registry.find(screen);
    if (this.fade?.change) return;
    const half = seconds / 2;
    const change = (): void => {
      this.fade = { start: game.time, seconds: half };
      const entry = this.asker?.entry;
      if (!entry || environment.rules < 2) game.switchScreen(screen, params);
      else if (stack.entries.includes(entry)) game.replaceScreen(entry.screen, screen, params);
    };
    this.asker = { entry: stack.top, isNew: true };
    if (game.screens.top) this.fade = { start: game.time - this.darkness() * half, seconds: half, change };
    else change();
  }

  private hear(event: GameEvent): boolean {
    if (event.type === 'fullscreen') this.state.fullScreen = event.on;
    return this.fade?.change !== undefined && PRESSES.includes(event.type);
  }

  private done({ start, seconds }: Span): number {
    return progress(this.game.time - start, seconds);
  }

  private darkness(): number {
    if (!this.fade) return 0;
    return this.fade.change ? this.done(this.fade) : 1 - this.done(this.fade);
  }

  private advance(): void {
    const { state, fade, moves } = this;
    const { time, reducedMotion } = this.game;
    const { stack } = this.context;
    // After `popScreen(); fadeTo(Title)`, the screen that is left is the one to replace.
    if (this.asker?.isNew) {
      const { entry } = this.asker;
      this.asker = { entry: entry && stack.entries.includes(entry) ? entry : stack.top, isNew: false };
    }
    // A failure stops game time, and has to be readable.
    const shows = moves && !reducedMotion && !stack.failure;
    if (this.shakes.length > 0) this.shakes = this.shakes.filter((shake) => this.done(shake) < 1);
    let strength = 0;
    for (const shake of this.shakes) strength = Math.max(strength, shake.strength * (1 - this.done(shake)));
    // Two waves out of step look random, and leave `game.random` alone.
    state.shakeX = shows && strength > 0 ? strength * Math.sin(time * 97) : 0;
    state.shakeY = shows && strength > 0 ? strength * Math.cos(time * 71) : 0;
    state.fade = shows ? this.darkness() : 0;
    if (!fade || this.done(fade) < 1) return;
    this.fade = undefined;
    fade.change?.();
  }
}

/** A game's effects. */
export const effectsOf: (game: Game) => Effects = /* @__PURE__ */ onFirstUse(
  (game, context) => new Effects(game, context),
);
