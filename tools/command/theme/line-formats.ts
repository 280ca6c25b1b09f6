import type { Role, Scheme, Setting } from './scheme.ts';

function schemeOf(settings: Map<string, Setting>, cursorKey: string, name?: string): Scheme[] {
  const setting = (role: Role): Setting => {
    const key = typeof role === 'number' ? `color${role}` : role === 'cursor' ? cursorKey : role;
    return settings.get(key.toLowerCase()) ?? { key, value: undefined };
  };
  return [{ name, setting }];
}

/** The scheme in a kitty theme or a whole kitty.conf. A later line wins. */
export function readKitty(text: string): Scheme[] {
  const settings = new Map<string, Setting>();
  let name: string | undefined;
  for (const [index, row] of text.split('\n').entries()) {
    const [key, value = ''] = row.trim().split(/\s+/);
    settings.set(key.toLowerCase(), { key, value, line: index + 1 });
    name ??= /^##\s*name:(.*)/i.exec(row.trim())?.[1].trim();
  }
  return schemeOf(settings, 'cursor', name);
}

/** The rows that the C preprocessor, through which xrdb reads its files, lets through; and its macros. */
function preprocess(text: string): { rows: string[]; macros: Map<string, string> } {
  const macros = new Map<string, string>();
  const branches: boolean[] = [];
  // A remark may hold "/*" too, and a comment that spans lines must leave their numbers as they are.
  const plain = text.replace(/^[ \t]*!.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))/gm, (found) =>
    found.replace(/[^\n]/g, ''),
  );
  const rows = plain.split('\n').map((row) => {
    const [, directive, name, value] = /^#\s*([a-z]+)\s*(\S*)\s*(\S*)/.exec(row.trim().toLowerCase()) ?? [];
    const isActive = !branches.includes(false);
    if (directive === 'define' && isActive) macros.set(name, macros.get(value) ?? value);
    if (directive?.startsWith('if')) {
      branches.push(directive === 'if' ? name !== '0' : macros.has(name) === (directive === 'ifdef'));
    }
    if (directive === 'else') branches.push(!branches.pop());
    if (directive === 'endif') branches.pop();
    return isActive && !directive ? row : '';
  });
  return { rows, macros };
}

/** The scheme in X resources. What is set for a terminal or for every program counts, and the first wins over the second. */
export function readXresources(text: string): Scheme[] {
  const { rows, macros } = preprocess(text);
  const general: [string, Setting][] = [];
  const specific: [string, Setting][] = [];
  for (const [index, row] of rows.entries()) {
    const [, resource, given] = /^([\w.*?-]+)\s*:\s*(\S*)/.exec(row.trim()) ?? [];
    if (!resource) continue;
    const path = resource.toLowerCase().split(/[.*]+/).filter(Boolean);
    const name = path.pop() ?? '';
    if (!path.every((part) => /^(u?xterm|u?rxvt|st|vt100|\?)(-.*)?$/.test(part))) continue;
    const value = macros.get(given.toLowerCase()) ?? given;
    (path.length > 0 ? specific : general).push([name, { key: resource, value, line: index + 1 }]);
  }
  return schemeOf(new Map([...general, ...specific]), 'cursorColor');
}
