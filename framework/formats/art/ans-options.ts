/** How an `.ans` file is read. */
export interface AnsiOptions {
  /** The width at which lines wrap. By default the SAUCE record says; without one it is 80, or a Unicode file's longest line. */
  columns?: number;
  /** `'vga'`, the default, gives the colours that the artist saw. `'theme'` gives palette indices, which follow the theme. */
  colors?: 'vga' | 'theme';
  /** Whether blinking means a bright background (iCE colours). By default the SAUCE record says, and without one it does not. */
  ice?: boolean;
  /** Leaves the black background unpainted, so that a transparent `blit` shows what is behind. `'theme'` always does. */
  transparent?: boolean;
}
