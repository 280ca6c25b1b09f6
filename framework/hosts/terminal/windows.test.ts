import { expect, test } from 'vitest';
import { windowsNotice } from './windows.ts';

// Node's change "tty: use terminal VT mode on Windows" came out in 22.17.0 and 24.2.0.
test('only a Node without VT input on Windows gets the notice', () => {
  const versions = ['20.19.0', '22.16.0', '22.17.0', '23.11.0', '24.1.0', '24.2.0', '25.0.0'];
  const told = (system) => versions.filter((version) => windowsNotice(system, version));
  expect([told('win32'), told('linux')]).toEqual([['20.19.0', '22.16.0', '23.11.0', '24.1.0'], []]);
});
