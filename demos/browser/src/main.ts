import { onFilesDropped } from './files.ts';
import { createGame } from './game.ts';

const game = createGame();
onFilesDropped((files) => game.switchScreen('browser', files));
await game.run();
