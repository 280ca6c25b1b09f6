/** How an ANSI, BIN or XBin file is read. */
export interface AnsiOptions {
  /** The width at which lines wrap. By default the SAUCE record says; without one it is found from the content. An XBin keeps its own. */
  columns?: number;
  /** `'vga'`, the default, gives the colors that the artist saw. `'theme'` gives palette indices, which follow the theme. */
  colors?: 'vga' | 'theme';
  /** Whether blinking means a bright background (iCE colors). By default it does in an XBin, and where the SAUCE record says so. */
  ice?: boolean;
  /** Leaves the black background unpainted, so that a transparent `blit` shows what is behind. `'theme'` always does. */
  transparent?: boolean;
  /** Such as `'cp437'`, `'cp866'`, `'amiga'` or `'utf-8'`. By default it is found from the content and the SAUCE record's font. */
  encoding?: string;
  /** Whether a full row waits for the next character before it wraps, as in a terminal. By default only Unicode and Unix text do. */
  lateWrap?: boolean;
  /** The format, for the rare file whose content or SAUCE record is taken for another. */
  format?: 'ansi' | 'bin';
}
