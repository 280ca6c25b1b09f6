import type { Role, Scheme, Setting } from './scheme.ts';

interface Assignment extends Setting {
  section: string;
  value: string;
}

const unquoted = (value: string): string => value.replace(/^(["'])(.*)\1$/, '$2');

/** The `key = value` lines of a file, each with its section. */
function assignmentsOf(text: string): Assignment[] {
  let section = '';
  return text.split('\n').flatMap((whole, index) => {
    const row = whole.trim();
    section = /^\[([^\]]*)\]/.exec(row)?.[1].trim().toLowerCase() ?? section;
    const [, key, rest] = /^([\w-]+)\s*=(.*)/.exec(row) ?? [];
    if (!key) return [];
    // A # that follows the = starts a color, and a later one a comment.
    const value = unquoted(rest.trim().replace(/(?<=[^\s=])\s+#(?![\da-f]{6}$).*/i, ''));
    return [{ section, key: key.toLowerCase(), value, line: index + 1 }];
  });
}

/** The schemes in a foot theme or a whole foot.ini, which may have one for dark and one for light. */
export function readFoot(text: string): Scheme[] {
  const all = assignmentsOf(text);
  const last = (key: string): string | undefined => all.findLast((each) => each.key === key)?.value;
  const variantOf = ({ section }: Assignment): string | undefined =>
    /^colors(-dark)?$/.test(section) ? 'dark' : /^colors(-light|2)$/.test(section) ? 'light' : undefined;
  const variants = ['dark', 'light'].filter((variant) => all.some((each) => variantOf(each) === variant));
  const initial = /^(light|2)$/.test(last('initial-color-theme') ?? '') ? 'light' : 'dark';
  return (variants.length > 0 ? variants : ['dark']).map((variant) => ({
    variant: variants.length > 1 ? variant : undefined,
    isActive: variant === initial,
    base: last('include'),
    setting(role: Role): Setting {
      const key = typeof role === 'number' ? `${role < 8 ? 'regular' : 'bright'}${role % 8}` : role;
      const found =
        all.findLast((each) => variantOf(each) === variant && [key, String(role)].includes(each.key)) ??
        all.findLast((each) => role === 'cursor' && each.section === 'cursor' && each.key === 'color');
      // The cursor has its text's color first, and eight digits start with an opacity.
      const value = role === 'cursor' ? found?.value.split(/\s+/).at(-1) : found?.value;
      return { key, ...found, value: value?.replace(/^[\da-f]{2}(?=[\da-f]{6}$)/i, '') };
    },
  }));
}

/** The scheme in a Ghostty theme or a whole config. A later line wins, and an empty value unsets its key. */
export function readGhostty(text: string): Scheme[] {
  const settings = new Map<string, Setting>();
  for (const { key, value, line } of assignmentsOf(text)) {
    const [, index, color] = (key === 'palette' && /^(\w+)\s*=(.*)/.exec(value)) || [];
    const name = index ? `palette = ${Number(index)}` : key;
    settings.set(name, { key: name, value: index ? unquoted(color.trim()) : value || undefined, line });
  }
  const setting = (role: Role): Setting => {
    const key = typeof role === 'number' ? `palette = ${role}` : role === 'cursor' ? 'cursor-color' : role;
    return settings.get(key) ?? { key, value: undefined };
  };
  const base = settings.get('theme') ?? settings.get('config-file');
  return [{ base: base?.value as string | undefined, setting }];
}
