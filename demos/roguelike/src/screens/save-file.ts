// Moves the saved descent to a file and back, for another device or a browser that forgets.
import { downloadFile, type Game, uploadFile } from 'pixterm';
import { showAlert, showConfirm, showMenu } from 'pixterm/widgets';
import { exportRun, readRun, saveRun } from '../storage.ts';

const FILE_NAME = 'emberdeep-save.json';

export async function offerSaveFile(game: Game, hasSave: boolean): Promise<void> {
  const items = [{ label: 'Export to a file', disabled: !hasSave }, 'Import from a file'];
  const choice = await showMenu(game, items, { title: 'Saved descent' });
  if (choice === 0) await exportFile(game);
  if (choice === 1) await importFile(game, hasSave);
}

async function exportFile(game: Game): Promise<void> {
  const save = await exportRun(game);
  const file = save.ok ? await downloadFile(game, FILE_NAME, save.data) : save;
  await showAlert(game, file.ok ? `Exported as ${file.name}.` : file.message);
}

async function importFile(game: Game, hasSave: boolean): Promise<void> {
  const file = await uploadFile(game, FILE_NAME);
  if (!file.ok && file.problem === 'cancelled') return;
  const run = file.ok ? await readRun(game, file.text) : file;
  if (!run.ok) return showAlert(game, run.message, { title: 'Cannot import' });
  const options = { ok: 'Replace it', cancel: 'Keep it' };
  if (hasSave && !(await showConfirm(game, 'Replace your saved descent?', options))) return;
  const saved = await saveRun(game, run.data, true);
  await showAlert(
    game,
    saved.ok ? `Imported a descent on floor ${run.data.floor.depth + 1}.` : saved.message,
  );
}
