// What the `pixterm` entry has in every host.
export { CLI, type CLIOptions } from '../ansi/cli.ts';
export { type Markup, markup, type NestedText } from '../ansi/markup.ts';
export { styled } from '../ansi/styled.ts';
export type { View } from '../ansi/view.ts';
export { type AnimationOptions, Animations, type Look } from '../features/animation/animations.ts';
export type { DrawStyle, DrawTarget } from '../features/animation/drawing.ts';
export { type FrameOptions, frameOf } from '../features/animation/frame-of.ts';
export type { BurstOptions, ParticleOptions, StreamOptions } from '../features/animation/particle-options.ts';
export { type ParticleStream, Particles } from '../features/animation/particles.ts';
export { type Effects, effectsOf } from '../features/effects.ts';
export { type MoveOptions, moveStep, type Step } from '../features/move-step.ts';
export { downloadFile, type FileResult, uploadFile } from '../features/player-files.ts';
export { type PlaybackOptions, playReplay } from '../features/replay/play-replay.ts';
export { ReplayError } from '../features/replay/player.ts';
export { type Recorder, record } from '../features/replay/recorder.ts';
export { type OverwriteOptions, Saves } from '../features/saves.ts';
export { type Sound, type SoundOptions, type SoundSource, soundOf } from '../features/sound.ts';
export { type Easing, type Tween, tween } from '../features/tween.ts';
export { BDFFont, type TerminusOptions } from '../font/bdf-font.ts';
export type { Font, FontMetrics, Glyph } from '../font/font.ts';
export { Game } from '../game/game.ts';
export type { GameMaker } from '../game/make-game.ts';
export type { GameOptions } from '../game/options.ts';
export { Random } from '../game/random.ts';
export { Screen, type ScreenClass } from '../game/screen.ts';
export { ScreenManager } from '../game/screen-manager.ts';
export type { Timer } from '../game/timers.ts';
export type { Words } from '../game/words.ts';
export { type Color, type ColorName, rgb } from '../grid/color.ts';
export { type FontSize, TERMINUS_SIZES } from '../grid/font-size.ts';
export { STANDARD_HEIGHT, STANDARD_WIDTH } from '../grid/grid.ts';
export type { Point } from '../grid/point.ts';
export type { CellStyle, Style } from '../grid/style.ts';
export type { BlitOptions, BoxOptions, Cell, Rect, Surface } from '../grid/surface.ts';
export { textWidth } from '../grid/width.ts';
export type { Actions, Bindings } from '../input/actions.ts';
export type { Axis, Device } from '../input/controls.ts';
export type {
  ActionEvent,
  ButtonEvent,
  FocusEvent,
  FullScreenEvent,
  GameEvent,
  KeyEvent,
  MotionEvent,
  PointerEvent,
  ResizeEvent,
  TextEvent,
  WheelEvent,
} from '../input/events.ts';
export type { Input, Pointer } from '../input/input.ts';
export { type Asset, loadAsset } from '../platform/asset.ts';
export { PixtermError } from '../platform/errors.ts';
export type { FileSource } from '../platform/files.ts';
export type { SpriteList, SpriteOptions } from '../sprite/sprite-list.ts';
export { Preferences } from '../storage/preferences.ts';
export type {
  LoadResult,
  SaveFailure,
  SaveProblem,
  SaveResult,
  SavesOptions,
} from '../storage/save-format.ts';
export { getTheme, getThemeNames, registerTheme } from '../theme/registry.ts';
export type { Theme } from '../theme/theme.ts';
export type { InputOptions, KeyPress, PrintOptions, TextConsoleOptions } from '../widgets/console/options.ts';
export { TextConsole } from '../widgets/console/text-console.ts';
