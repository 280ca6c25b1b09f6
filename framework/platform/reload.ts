import { hookKind } from './hook.ts';

type Reload<Asset> = (asset: Asset) => Promise<void>;

interface Watch {
  location: string;
  asset: WeakRef<object>;
}

let watches: Watch[] | undefined;
// Held through the asset, so that a callback may refer to its asset without keeping it alive.
const reloads = new WeakMap<object, Reload<never>>();

/** Held firmly, since a game often lets go of an asset once it has read it. */
const readEarly = new Set<object>();

/** Rises whenever a loaded file has changed in place, so that caches of what it drew can be dropped. */
export const assets = { revision: 0 };

/** Starts remembering loaded files, afresh. Only a dev server calls this, so a shipped game keeps no list. */
export function enableReloading(): void {
  watches = [];
  readEarly.clear();
}

/**
 * Has `reload` update an asset in place when the file at a location changes, or any file under it.
 * An asset made of several files calls this once for each, with the same callback.
 */
export function reloadOnChange<Asset extends object>(
  location: string,
  asset: Asset,
  reload: Reload<Asset>,
): void {
  if (!watches) return;
  watches = watches.filter((watch) => watch.asset.deref());
  watches.push({
    location: location.replaceAll('\\', '/').replace(/\?.*|\/$/, ''),
    asset: new WeakRef(asset),
  });
  reloads.set(asset, reload);
}

/** Notes that an asset is being read. What a game builds from one as it sets up does not follow an edit. */
export function noteRead(asset: object): void {
  if (watches && hookKind() === 'setup') readEarly.add(asset);
}

/** Reloads what came from a changed file, named from the game's folder, and says what became of it. */
export async function fileChanged(path: string): Promise<'unused' | 'reloaded' | 'read already'> {
  const parts = path.split('/');
  const places = parts.map((_, end) => `/${parts.slice(0, end + 1).join('/')}`);
  const stale = new Set<object>();
  for (const { location, asset } of watches ?? []) {
    const live = asset.deref();
    const isAt = (place: string): boolean =>
      `/${location}`.endsWith(place) || location.endsWith(encodeURI(place));
    if (live && places.some(isAt)) stale.add(live);
  }
  for (const asset of stale) await reloads.get(asset)?.(asset as never);
  if (stale.size > 0) assets.revision++;
  if ([...stale].some((asset) => readEarly.has(asset))) return 'read already';
  return stale.size > 0 ? 'reloaded' : 'unused';
}
