import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { requestedPath } from './guard.ts';
import type { Project } from './project.ts';

/** A text that stays text in an HTML element or attribute. `%` is what marks a variable for Vite. */
export function escapeHtml(text: string): string {
  const named: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
  return text.replace(/[&<>"%]/g, (char) => named[char] ?? '&#37;');
}

/** Supplies the page of a game that has no index.html. `entry` is its script, from the root. */
export function defaultPage(project: Project, entry: string): Plugin {
  const id = (): string => `${project.root}/index.html`;
  const html = (): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>${escapeHtml(basename(project.root))}</title>
  </head>
  <body style="background: #000">
    <script type="module" src="/${escapeHtml(entry)}"></script>
  </body>
</html>
`;
  return {
    name: 'pixterm:default-page',
    enforce: 'pre',
    resolveId: (source) => (source.replaceAll('\\', '/') === id() ? id() : undefined),
    load: (source) => (source === id() ? html() : undefined),
    configureServer(server): void {
      server.middlewares.use((request, response, next) => {
        if (!['/', '/index.html'].includes(requestedPath(request.url, server.config.base) ?? ''))
          return next();
        server.transformIndexHtml('/index.html', html()).then((page) => {
          response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
        }, next);
      });
    },
  };
}
