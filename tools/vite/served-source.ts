import { SourceMap, type SourceMapPayload } from 'node:module';
import type { DevEnvironment } from 'vite';

/** The file behind a script that the browser was served. */
export interface ServedSource {
  file: string;
  /** Plain JavaScript has none, and keeps its lines. */
  map: SourceMap | undefined;
}

/** Finds the file and the source map for the path of a URL in a browser's stack. */
export async function servedSource(
  path: string,
  environment: DevEnvironment,
): Promise<ServedSource | undefined> {
  const { config, moduleGraph } = environment;
  const node = moduleGraph.urlToModuleMap.get(decodeURI(path).slice(config.base.length - 1));
  if (!node?.file) return undefined;
  // Every save makes Vite forget the compiled form of the file and of those that import it.
  const compiled = node.transformResult ?? (await environment.transformRequest(node.url).catch(() => null));
  const map = compiled?.map?.mappings ? new SourceMap(compiled.map as SourceMapPayload) : undefined;
  return { file: node.file, map };
}
