/** Names that a browser also knows, but whose color depends on the system or the page. */
const NOT_FIXED =
  /text|button|canvas|field|mark|highlight|selected|accent|active|window|menu|scroll|threed|caption|space|background|current/;

/** The six hex digits of a CSS color's name in lower case. The browser has the table, so no game downloads it. */
export function digitsOfName(name: string): string | undefined {
  if (/[^a-z]/.test(name) || NOT_FIXED.test(name)) return undefined;
  const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  // An unknown name leaves the style as it was.
  context.fillStyle = '#0000';
  context.fillStyle = name;
  return /^#(\w{6})$/.exec(context.fillStyle)?.[1];
}
