/** The few WebDriver commands that the tests need. Playwright drives only its own builds of these browsers. */
export interface Driver {
  open(url: string): Promise<void>;
  /** The value of an expression in the page. */
  evaluate<Value>(expression: string): Promise<Value>;
  /** The page as a PNG file. */
  screenshot(): Promise<Buffer>;
}

/** The size of a browser's window. */
export const WINDOW = { x: 0, y: 0, width: 1200, height: 850 };
