/** What each key of a US keyboard types, without and with Shift, by its code. */
export const US_LAYOUT: ReadonlyMap<string, string> = new Map([
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((big) => [`Key${big}`, big.toLowerCase() + big] as const),
  ...[...')!@#$%^&*('].map((sign, digit) => [`Digit${digit}`, `${digit}${sign}`] as const),
  ...Object.entries({
    Space: '  ',
    Backquote: '`~',
    Minus: '-_',
    Equal: '=+',
    BracketLeft: '[{',
    BracketRight: ']}',
    Backslash: '\\|',
    Semicolon: ';:',
    Quote: `'"`,
    Comma: ',<',
    Period: '.>',
    Slash: '/?',
  }),
]);
