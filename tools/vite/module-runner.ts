import {
  createServerModuleRunnerTransport,
  type DevEnvironment,
  type NormalizedServerHotChannel,
} from 'vite';
import {
  createNodeImportMeta,
  type ModuleEvaluator,
  ModuleRunner,
  type ModuleRunnerOptions,
} from 'vite/module-runner';
import { runAs } from '../../framework/platform/owner.ts';

/**
 * Runs a game's modules in this process. Vite's own way to do so names each request with `Math.random`, and so
 * would take numbers that a recording holds for the game.
 */
export function moduleRunner(
  { hot }: DevEnvironment,
  options: Pick<ModuleRunnerOptions, 'hmr' | 'sourcemapInterceptor'>,
  evaluator?: ModuleEvaluator,
): ModuleRunner {
  const channel = hot as NormalizedServerHotChannel;
  const transport: ModuleRunnerOptions['transport'] = {
    ...createServerModuleRunnerTransport({ channel }),
    invoke: (payload) => runAs({}, () => channel.handleInvoke(payload)),
  };
  return new ModuleRunner(
    { transport, createImportMeta: createNodeImportMeta, sourcemapInterceptor: 'node', ...options },
    evaluator,
  );
}
