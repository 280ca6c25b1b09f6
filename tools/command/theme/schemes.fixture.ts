/** One made-up scheme. Some colours look like numbers, and some have a short form. */
export const PALETTE = (
  '#000000 #aa1122 #12e456 #cc9900 #3355dd #993399 #119999 #bbbbbb ' +
  '#555555 #ff4455 #66ff77 #ffdd44 #7799ff #ee77ee #55eeee #ffffff'
).split(' ');
export const COLORS = { foreground: '#d0d1d2', background: '#101112', cursor: '#ff8800', palette: PALETTE };

const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const { foreground, background, cursor } = COLORS;
const rows = (make: (color: string, index: number) => string, from = 0, to = 16) =>
  PALETTE.map(make).slice(from, to).join('\n');

export const windowsScheme = (name: string) => ({
  name,
  foreground,
  background,
  cursorColor: cursor,
  ...Object.fromEntries(
    PALETTE.map((color, index) => {
      const hue = index % 8 === 5 ? 'purple' : HUES[index % 8];
      return [index < 8 ? hue : `bright${hue[0].toUpperCase()}${hue.slice(1)}`, color];
    }),
  ),
});

function itermColor(key: string, color: string): string {
  const parts = ['Red', 'Green', 'Blue'].map((hue, at) => {
    const value = Number.parseInt(color.slice(1 + at * 2, 3 + at * 2), 16) / 255;
    const tag = Number.isInteger(value) ? 'integer' : 'real';
    return `<key>${hue} Component</key><${tag}>${value}</${tag}>`;
  });
  return `<key>${key}</key>\n<dict>${parts.join('\n')}</dict>`;
}

export const vsCodeColors = Object.fromEntries([
  ...PALETTE.map((color, index) => {
    const hue = HUES[index % 8];
    return [`terminal.ansi${index < 8 ? '' : 'Bright'}${hue[0].toUpperCase()}${hue.slice(1)}`, color];
  }),
  ['terminal.foreground', `${foreground}ee`],
  ['terminal.background', background],
  ['terminalCursor.foreground', cursor],
]);
const list = (from: number) => rows((color) => `'${color}',`, from, from + 8);

/** That scheme in each program's own form. */
export const SCHEMES = {
  'one.json': JSON.stringify(windowsScheme('Night'), null, 2),
  'settings.json': `// Settings\n{ "profiles": { "list": [] },\n"schemes": [\n${JSON.stringify(windowsScheme('Night'))},\n], }`,
  'Night.itermcolors': `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0"><dict><!-- <key>Ansi 0 Color</key> -->
${rows((color, index) => itermColor(`Ansi ${index} Color`, color))}
${itermColor('Foreground Color', foreground)}${itermColor('Background Color', background)}${itermColor('Cursor Color', cursor)}
</dict></plist>`,
  'night.alacritty.toml': `[font]\nsize = 11\n[colors]
primary = { foreground = "${foreground}", background = '${background}' } # the two
cursor.cursor = "${cursor}"
[colors.normal]\n${rows((color, index) => `${HUES[index % 8]} = "0x${color.slice(1)}"`, 0, 8)}
[colors.bright]\n${rows((color, index) => `${HUES[index % 8]} = "${color}"`, 8)}`,
  'night.yml': `schemes:\n  night: &night
    primary: { foreground: '${foreground}', background: '${background}' }
    cursor: { cursor: '${cursor}' }
    normal:\n${rows((color, index) => `      ${HUES[index % 8]}: 0x${color.slice(1)}`, 0, 8)}
    bright:\n${rows((color, index) => `      ${HUES[index % 8]}: '${color}'`, 8)}
colors: *night`,
  'kitty.conf': `## name: Night\nfont_size 11\n# background #ffffff\nbackground #123\nbackground\t${background}
foreground  ${foreground}\ncursor ${cursor}\n${rows((color, index) => `color${index} ${color.replace(/#(.)\1(.)\2(.)\3/, '#$1$2$3')}`)}`,
  'night-color-theme.json': `// A theme\n${JSON.stringify({ name: 'Night', colors: { 'editor.background': '#ffffff', ...vsCodeColors }, tokenColors: [] }, null, 2)}`,
  'night.code-workspace': JSON.stringify(
    { settings: { 'editor.tabSize': 2, 'workbench.colorCustomizations': vsCodeColors } },
    null,
    2,
  ),
  'night.txt': `"workbench.colorCustomizations": ${JSON.stringify(vsCodeColors, null, 2)},`,
  'wezterm.toml': `[colors]\nansi = [\n${list(0)}\n]\nbrights = [${list(8)}]\ncursor_bg = 'hsl:32 100 50'
foreground = "rgb(208, 209, 210)"\nbackground = 'rgba(16 17 18 / 50%)'\n[colors.indexed]\n16 = '#123456'
[colors.tab_bar]\nbackground = '#ffffff'\n[metadata]\nname = 'Night'`,
  'night.lua': `local wezterm = require 'wezterm'\nlocal config = wezterm.config_builder()
local ink = "${foreground}"\nlocal mine = { paper = '${background}' } -- ansi = { '#ffffff' }
--[[ config.colors = {\n ansi = { 'red' } ]]\nconfig.font = wezterm.font('It\\'s -- {', { weight = 'Bold' })
config.colors = {\n  tab_bar = { background = '#ffffff' },\n  foreground = ink, background = mine.paper;
  ansi = {\n${list(0)} -- white\n},\n  ["brights"] = { ${list(8)} },\n}\nconfig.colors.cursor_bg = '${cursor}'\nreturn config`,
  'night.ini': `font=monospace:size=8\n[cursor]\ncolor = 000000 ${cursor.slice(1)}\n[colors]\nalpha=0.9\n# background=ffffff
foreground= ${foreground.slice(1)}\nbackground="e0${background.slice(1)}"
${rows((color, index) => `${index < 8 ? 'regular' : 'bright'}${index % 8}=${color.slice(1)}  # ${HUES[index % 8]}`)}
[csd]\ncolor=ffffffff\n[colors]\n16=123456`,
  night: `# Ghostty\nfont-family = "A = B"\nkeybind = ctrl+d=new_split:right\nbackground = white\nbackground = ${background.slice(1)}
foreground="${foreground}"\ncursor-color = ${cursor}\npalette = 16=#123456
${rows((color, index) => `palette = ${index}=${color}`, 0, 8)}
${rows((color, index) => `palette=0x${index.toString(16)} = ${color} # bright`, 8)}`,
  'night.Xresources': `! from ~/themes/*
#define ink ${foreground}\n#define fg ink /* the text,\n*color1: #ffffff */
#ifdef LIGHT\n*background: #ffffff\n#else\nURxvt.background: [90]${background}\n#endif
*background: #222222\nrofi.foreground: #333333\n*.foreground:\tfg\nXTerm*vt100.cursorColor: rgb:ffff/8888/0
${rows((color, index) => `*color${index}: ${color}`)}\nemacs.color1: #444444`,
};

const BASES =
  '000000 111111 222222 333333 444444 555555 666666 777777 880000 994400 aaaa00 12e456 00cccc 0000dd ee00ee ff9999';
export const BASE16 = BASES.split(' ').map(
  (color, index) => `base0${index.toString(16).toUpperCase()}: ${color}`,
);
