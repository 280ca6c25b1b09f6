import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The commands that a user of one package manager types. */
export interface PackageManager {
  install: string;
  /** What comes before a script's name. */
  run: string;
  /** What comes between a script's name and its flags. */
  beforeFlags: string;
  lockfiles: string[];
}

export const PACKAGE_MANAGERS = {
  // Deno links a package from a tarball wrongly, but runs what npm has installed.
  deno: { install: 'npm install', run: 'deno task', beforeFlags: '', lockfiles: [] },
  npm: { install: 'npm install', run: 'npm run', beforeFlags: '-- ', lockfiles: ['package-lock.json'] },
  yarn: { install: 'yarn install', run: 'yarn run', beforeFlags: '', lockfiles: ['yarn.lock'] },
  pnpm: { install: 'pnpm install', run: 'pnpm run', beforeFlags: '', lockfiles: ['pnpm-lock.yaml'] },
  bun: { install: 'bun install', run: 'bun run', beforeFlags: '', lockfiles: ['bun.lock', 'bun.lockb'] },
} satisfies Record<string, PackageManager>;

/** The one that started this process, else the one whose lockfile is in `folder`, else npm. */
export function packageManager(folder?: string): PackageManager {
  const runtime = ['bun', 'deno'].find((name) => name in process.versions);
  const caller = process.env.npm_config_user_agent?.split('/')[0] ?? runtime;
  // npm says little, since people who install with another still type npx.
  const named = Object.entries(PACKAGE_MANAGERS).find(([name]) => name === caller && name !== 'npm')?.[1];
  const isLocked = ({ lockfiles }: PackageManager): boolean =>
    folder !== undefined && lockfiles.some((name) => existsSync(join(folder, name)));
  return named ?? Object.values(PACKAGE_MANAGERS).find(isLocked) ?? PACKAGE_MANAGERS.npm;
}
