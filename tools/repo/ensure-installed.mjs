// Plain JavaScript, because it runs before anything that could compile TypeScript is installed.
import '../command/check-node.mjs';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../..', import.meta.url);
const { dependencies, devDependencies } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const names = Object.keys({ ...dependencies, ...devDependencies });

if (names.some((name) => !existsSync(new URL(`node_modules/${name}/package.json`, root)))) {
  console.log('Installing dependencies...');
  // The flags undo what an outer `npm pack --dry-run` or `npm install --global` would pass down.
  const command = 'npm ci --include=dev --ignore-scripts --no-dry-run --no-global';
  process.exit(spawnSync(command, { cwd: root, stdio: 'inherit', shell: true }).status === 0 ? 0 : 1);
}
