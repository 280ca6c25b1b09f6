import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { confirm, isCancel, select, text } from '@clack/prompts';
import { type Command, Option } from 'commander';
import { PixtermError } from '../../framework/platform/errors.ts';
import { gameFiles } from '../scaffold/game-files.ts';
import { packageManager } from '../scaffold/package-managers.ts';
import { DEFAULT_TEMPLATE, TEMPLATES } from '../scaffold/templates.ts';
import { print } from './output.ts';
import { changeFolder, gameFolderProblem } from './paths.ts';

interface Flags {
  template?: string;
  yes?: true;
  install: boolean;
}

async function answer<Value>(question: Promise<Value | symbol>): Promise<Value> {
  const value = await question;
  if (isCancel(value)) throw new PixtermError('Cancelled. Nothing was written.');
  return value as Value;
}

function checkEmpty(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false });
  if (!stats) return;
  if (!stats.isDirectory())
    throw new PixtermError('is a file. Choose another name for the game.', { file: folder });
  // A repository that has just been made holds nothing that could be lost.
  if (readdirSync(folder).every((name) => name === '.git' || name === '.DS_Store')) return;
  throw new PixtermError('the folder is not empty. Choose a new or an empty one.', { file: folder });
}

function checkName(folder: string): void {
  const problem = gameFolderProblem(folder);
  if (!problem) return;
  throw new PixtermError(`${problem} Choose another folder; the title can be changed in src/game.ts.`, {
    file: resolve(folder),
  });
}

function installPackages(folder: string, command: string): void {
  const env = {
    ...process.env,
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    // On a CI machine, Yarn would refuse to write the first lockfile.
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  };
  // On Windows npm is a batch file, which only a shell can start. Nothing of the user's is in the command.
  if (spawnSync(command, { cwd: folder, env, stdio: 'inherit', shell: true }).status === 0) return;
  throw new PixtermError(`the game is there, but "${command}" failed. Run it again in that folder.`, {
    file: folder,
  });
}

function chooseTemplate(): Promise<string> {
  const options = Object.entries(TEMPLATES).map(([value, { summary }]) => ({
    value,
    label: `${value}: ${summary}`,
  }));
  return answer<string>(select({ message: 'What should it start as?', options }));
}

async function create(given: string | undefined, flags: Flags, command: Command): Promise<void> {
  const asks = !flags.yes && process.stdin.isTTY && process.stdout.isTTY;
  const question = {
    message: 'Which folder should the game go in?',
    placeholder: 'my-game',
    defaultValue: 'my-game',
  };
  const folder = given ?? (asks ? await answer<string>(text(question)) : '');
  if (!folder.trim()) command.error('error: name a folder for the game, as in "pixterm new my-game"');
  checkName(folder);
  checkEmpty(folder);
  const template = flags.template ?? (asks ? await chooseTemplate() : DEFAULT_TEMPLATE);
  const installs =
    flags.install && (!asks || (await answer(confirm({ message: 'Install its packages now?' }))));

  const title = basename(resolve(folder)).replace(/\p{Cc}/gu, ' ');
  const manager = packageManager();
  for (const [name, content] of gameFiles(title, template, manager)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { flag: 'wx' });
  }
  print(`Made ${title} from the ${template} template.`);
  if (resolve(folder).includes('%'))
    print('Its tests will not run here: Vitest cannot work under a folder with "%" in its name.');
  if (installs) installPackages(folder, manager.install);
  const steps = [
    ...changeFolder(process.cwd(), folder),
    ...(installs ? [] : [manager.install]),
    `${manager.run} dev`,
  ];
  print(`\nTo play it:\n\n${steps.map((step) => `  ${step}\n`).join('')}`);
}

export function define(command: Command): void {
  const templates = Object.entries(TEMPLATES).map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`);
  command
    .argument('[folder]', 'a new or an empty folder, which also names the game')
    .addOption(
      new Option('-t, --template <name>', `what it starts as; ${DEFAULT_TEMPLATE} by default`).choices(
        Object.keys(TEMPLATES),
      ),
    )
    .option('-y, --yes', 'ask nothing')
    .option('--no-install', 'do not install its packages')
    .addHelpText('after', `\nTemplates:\n${templates.join('\n')}`)
    .action(create);
}
