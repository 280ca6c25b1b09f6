import { createGame } from './game.ts';

await createGame().run();
