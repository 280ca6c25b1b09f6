export { launch, type TestGame } from '../hosts/headless/launch.ts';
