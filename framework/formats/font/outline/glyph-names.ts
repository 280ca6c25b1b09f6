import glyphList from 'aglfn/dist/aglfn.json?raw';

/** Adobe numbered these from afii10017, and their small letters from afii10065. */
const CYRILLIC = 'АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐЂЃЄЅІЇЈЉЊЋЌЎ';
const DIGITS = 'zero one two three four five six seven eight nine n'.split(' ');
/** Names that the list for new fonts has dropped, and older fonts use. */
const OLDER_NAMES = {
  ff: 'ﬀ',
  fi: 'ﬁ',
  fl: 'ﬂ',
  ffi: 'ﬃ',
  ffl: 'ﬄ',
  afii10145: 'Џ',
  afii10193: 'џ',
  afii10846: 'ә',
  afii00208: '―',
  afii61248: '℅',
  afii61289: 'ℓ',
  afii61352: '№',
};

/** Gives a function from a PostScript glyph name to its code point. */
export function glyphNameReader(): (name: string) => number | undefined {
  const list = JSON.parse(glyphList) as { glyphName: string; unicodeValue: string }[];
  const known = new Map(
    list.map(({ glyphName, unicodeValue }) => [glyphName, Number.parseInt(unicodeValue, 16)]),
  );
  const add = (name: string, char: string): unknown => known.set(name, char.charCodeAt(0));
  for (const [name, char] of Object.entries(OLDER_NAMES)) add(name, char);
  for (const [index, char] of [...CYRILLIC].entries()) {
    add(`afii${10017 + index}`, char);
    add(`afii${10065 + index}`, char.toLowerCase());
  }
  for (const [index, digit] of DIGITS.entries()) add(`${digit}superior`, '⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ'[index]);
  for (const char of 'ĢģĶķĻļŅņŖŗȘșȚț') add(`${char.normalize('NFD')[0]}commaaccent`, char);
  return (name) => {
    const [, short, long] = /^(?:uni([0-9A-F]{4})|u((?:10|[0-9A-F])?[0-9A-F]{4}))$/.exec(name) ?? [];
    return (short ?? long) ? Number.parseInt(short ?? long, 16) : known.get(name);
  };
}
