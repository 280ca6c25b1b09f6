import type { PreferenceFile } from './preference-file.ts';

/** The player's choices in one game that pixterm itself applies. Their names cannot clash with the game's own keys. */
export class Choices {
  constructor(
    private readonly preferences: PreferenceFile,
    private readonly game: string,
  ) {}

  /** A choice, or `fallback` when none of that type is stored. */
  get<Value>(name: string, fallback: Value): Value {
    const value = this.preferences.get(`${name}:${this.game}`);
    return typeof value === typeof fallback ? (value as Value) : fallback;
  }

  /** Notes a choice, which lasts once the preferences are saved. */
  set(name: string, value: string | number | boolean): void {
    this.preferences.set(`${name}:${this.game}`, value);
  }

  /**
   * The first release's settings screen stored a theme twice: for its game, and as the `themeName` of all games.
   * Where another game's screen wrote that last, this game's own choice takes its place.
   */
  reclaimTheme(): void {
    const { values } = this.preferences;
    const own = `themeName@${this.game}`;
    const chosen = this.get('theme', '');
    const shared = values.get('themeName');
    const isFromScreen = [...values].some(([name, value]) => /^theme:/.test(name) && value === shared);
    if (chosen && isFromScreen && !values.has(own)) values.set(own, chosen);
  }
}
