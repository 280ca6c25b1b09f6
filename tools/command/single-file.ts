import { extname } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';

/** One script and one style sheet, with whatever they import inside them. */
export const SINGLE_FILE_SETTINGS: InlineConfig['build'] = {
  assetsInlineLimit: () => true,
  cssCodeSplit: false,
  modulePreload: false,
  rolldownOptions: { output: { codeSplitting: false } },
};

/** PixiJS's `Assets` fetches images in workers, which cannot reach the files that are folded into the page. */
export const texturesWithoutWorkers: Plugin = {
  name: 'pixterm:textures-without-workers',
  transformIndexHtml: {
    order: 'pre',
    handler: () => [
      {
        tag: 'script',
        attrs: { type: 'module' },
        children: "import { loadTextures } from 'pixi.js'; loadTextures.config.preferWorkers = false;",
      },
    ],
  },
};

/** What an element of the page may point to. A browser tells the other kinds by their content. */
const MEDIA_TYPES: Record<string, string> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
};

/** Runs in the page, where a file:// address cannot be fetched: it answers for the files that are folded in. */
function answerFetch(entries: [string, string][]): void {
  const files = new Map(entries);
  const original = window.fetch;
  const folder = new URL(
    '.',
    location.protocol.startsWith('http') || location.protocol === 'file:' ? location.href : 'file:///',
  ).href;
  window.fetch = async (request, options) => {
    const url = new URL(request instanceof Request ? request.url : request, folder).href.replace(
      /[?#].*/,
      '',
    );
    const name = url.startsWith(folder)
      ? decodeURIComponent(url.slice(folder.length).replace(/%(?![\da-f]{2})/gi, '%25'))
      : '';
    const text = files.get(name);
    if (text === undefined)
      return name && url.startsWith('file:') ? new Response('', { status: 404 }) : original(request, options);
    const binary = atob(text);
    const bytes = new Uint8Array(binary.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
    return new Response(bytes);
  };
}

/** Code that cannot end the script element that holds it. These can only be in a string, a pattern or a comment. */
function inScript(code: string): string {
  return code.replace(/<\/(?=script)/gi, '<\\/').replaceAll('<!--', '<!\\x2D-');
}

/** Makes one page of a build's files: its code, its styles, the files that it reads and their licences. */
export function foldIntoPage(built: Map<string, Buffer>): string {
  const files = new Map(built);
  const take = (name: string): string => {
    files.delete(name);
    return String(built.get(name));
  };
  const find = (address: string): string | undefined =>
    [...built.keys()].find((path) => [path, encodeURI(path)].includes(address.replace(/^(\.{0,2}\/)+/, '')));
  const dataOf = (name: string): string =>
    `data:${MEDIA_TYPES[extname(name)] ?? 'application/octet-stream'};base64,${built.get(name)?.toString('base64')}`;
  const foldStyle = (style: string): string =>
    style.replace(/url\(\s*(["']?)(?!data:)([^"')]+)\1\s*\)/g, (call, _, address: string) => {
      const name = find(address.trim());
      return name ? `url(${dataOf(name)})` : call;
    });
  const page = take('index.html').replace(
    /<(script)\b[^>]*>\s*<\/script>|<(style)\b[^>]*>.*?<\/style>|<(link|img|source|audio|video)\b[^>]*>/gis,
    (tag, script, style) => {
      if (style) return foldStyle(tag);
      const address = /\s(?:src|href)="([^"]+)"/.exec(tag)?.[1] ?? '';
      const name = find(address);
      if (!name) return tag;
      if (script)
        return `<script${tag.includes('type="module"') ? ' type="module"' : ''}>${inScript(take(name))}</script>`;
      if (tag.includes('rel="stylesheet"'))
        return `<style>${foldStyle(take(name)).replace(/<\/(?=style)/gi, '<\\/')}</style>`;
      return tag.replace(`"${address}"`, () => `"${dataOf(name)}"`);
    },
  );
  const licences = [...files.keys()].filter((name) => name.startsWith('licenses/')).map(take);
  const entries = [...files].map(([name, bytes]) => [name, bytes.toString('base64')]);
  // Modules run once the page has been read to its end, so this comes before the game.
  const tail = `<script>${inScript(`(${answerFetch})(${JSON.stringify(entries)});`)}</script>
<!-- Licences\n\n${licences.join('\n').replace(/--(?=!?>)/g, '-- ')}\n-->\n`;
  const end = /<\/body>\s*(<\/html>\s*)?$/i.exec(page)?.index ?? page.length;
  // Without a server to name the encoding, a page that does not name it early needs a byte-order mark.
  const mark = /^\ufeff|<meta charset/i.test(page.slice(0, 900)) ? '' : '\ufeff';
  return mark + page.slice(0, end) + tail + page.slice(end);
}
