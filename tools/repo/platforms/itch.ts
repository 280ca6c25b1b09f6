import { unzipSync } from 'fflate';
import { listen, mediaType } from '../test-support/sites.ts';

/** A stand-in for itch.io, on this machine, until the test ends. */
export interface Itch {
  /** Takes a game's zip, and gives the address of the page that frames it. */
  upload(zip: Uint8Array): string;
}

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** All games are served from one origin, each under a numbered folder, and are framed by another site. */
export async function mockItch(): Promise<Itch> {
  const files = new Map<string, Uint8Array>();
  const filePort = await listen((request, response) => {
    const path = decodeURIComponent(new URL(request.url ?? '', 'http://127.0.0.1').pathname);
    const bytes = files.get(path);
    response.writeHead(bytes ? 200 : 404, {
      'content-type': mediaType(path),
      // itch.io goes by a file's content, whatever its name, so the browser unpacks it.
      ...(bytes && isGzip(bytes) && { 'content-encoding': 'gzip' }),
    });
    response.end(bytes);
  });
  const pagePort = await listen((request, response) => {
    const game = `http://127.0.0.1:${filePort}/html/${Number(request.url?.slice(1))}/index.html`;
    response.writeHead(200, { 'content-type': 'text/html' });
    response.end(`<!doctype html><link rel="icon" href="data:,"><body style="margin:0">
      <iframe src="${game}" width="960" height="640" style="display:block;border:0" allow="fullscreen; gamepad"></iframe>`);
  });
  let count = 0;
  return {
    upload(zip): string {
      count++;
      for (const [name, bytes] of Object.entries(unzipSync(zip))) files.set(`/html/${count}/${name}`, bytes);
      // To a browser, localhost and 127.0.0.1 are two sites.
      return `http://localhost:${pagePort}/${count}`;
    },
  };
}
