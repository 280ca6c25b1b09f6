import { describe, expect, test } from 'vitest';
import { useBrowser } from '../../../../tools/repo/test-support/browser.ts';
import { ALT, CTRL, META, PHONE, rawKeyboard, SHIFT } from './devices.fixture.ts';
import { consolePage, expectLine, recorder, settle, take } from './recorder.fixture.ts';

const { open } = useBrowser();

test('keys arrive at once, and come up once when the window or the tab is left', async () => {
  const page = await open(recorder());
  const leaves = [
    () => dispatchEvent(new Event('blur')),
    () => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    },
  ];
  for (const leave of leaves) {
    await page.keyboard.down('w');
    expect(await take(page, /key|text|action/)).toEqual(['keydown w', 'action up', 'text w']);
    expect(await page.evaluate('game.input.isDown("w")')).toBe(true);
    await page.evaluate(leave);
    expect(await take(page)).toEqual(['keyup w', 'blur']);
    expect(await page.evaluate('game.input.isDown("w")')).toBe(false);
    await page.keyboard.up('w');
    expect(await take(page)).toEqual([]);
  }
});

test('a key comes up though macOS or Windows never reports it', async () => {
  const page = await open(recorder());
  const { send } = await rawKeyboard(page);
  await send('rawKeyDown', { key: 'ArrowLeft', code: 'ArrowLeft' });
  await send('rawKeyDown', { key: 'Meta', code: 'MetaLeft', modifiers: META });
  await send('keyUp', { key: 'Meta', code: 'MetaLeft' });
  for (const code of ['ShiftLeft', 'ShiftRight'])
    await send('rawKeyDown', { key: 'Shift', code, modifiers: SHIFT });
  await send('keyUp', { key: 'Shift', code: 'ShiftRight' });
  expect(await take(page, /keyup/)).toEqual(['keyup Meta', 'keyup ArrowLeft', 'keyup Shift', 'keyup Shift']);
  expect(await page.evaluate('game.input.keysDown()')).toEqual([]);
});

test('a backslash typed with AltGr is one backslash, and fires no Ctrl binding', async () => {
  const page = await open(recorder({ actions: { fire: ['Control'], cheat: ['Ctrl+Alt+\\', 'Ctrl+\\'] } }));
  await (await rawKeyboard(page)).press({ key: '\\', code: 'Minus', text: '\\', modifiers: CTRL | ALT });
  expect(await take(page, /text|action/)).toEqual(['text \\']);
  // What Windows sends: a false Ctrl, AltGr, and then the key.
  await page.evaluate(() => {
    const down = (init) =>
      document.activeElement.dispatchEvent(
        new KeyboardEvent('keydown', { bubbles: true, ctrlKey: true, ...init }),
      );
    down({ key: 'Control', code: 'ControlLeft' });
    down({ key: 'AltGraph', code: 'AltRight', altKey: true, modifierAltGraph: true });
    down({ key: '\\', code: 'Minus', altKey: true, modifierAltGraph: true });
  });
  expect(await take(page, /text|action/)).toEqual(['text \\']);
  await page.keyboard.press('Control');
  expect(await take(page, /action/)).toEqual(['action fire']);
});

test('a dead key and then space give one character, composed or not', async () => {
  const page = await open(recorder());
  const raw = await rawKeyboard(page);
  await raw.press({ key: 'Dead', code: 'BracketLeft' });
  await raw.press({ key: ' ', code: 'Space', text: '^' });
  expect(await take(page, /text/)).toEqual(['text ^']);
  await raw.press({ key: 'Dead', code: 'BracketLeft' });
  await raw.compose('^');
  await raw.press({ key: ' ', code: 'Space', windowsVirtualKeyCode: 229 });
  await raw.commit('^');
  await page.keyboard.press('x');
  expect(await take(page, /text/)).toEqual(['text ^', 'text x']);
});

test('two compositions give only their text, in a field that lies over the caret', async () => {
  const page = await open(recorder(), { viewport: { width: 320, height: 320 } });
  const raw = await rawKeyboard(page);
  await page.evaluate('window.draw = (game) => game.input.acceptText(5, 3)');
  await take(page);
  const canvas = await page.locator('canvas').boundingBox();
  for (const [draft, text] of [
    ['にほん', '日本'],
    ['ご', '語'],
  ]) {
    await raw.press({ key: 'Process', code: 'KeyN', windowsVirtualKeyCode: 229 });
    await raw.compose(draft);
    await raw.press({ key: 'ArrowDown', code: 'ArrowDown', windowsVirtualKeyCode: 40 });
    const field = await page.locator('textarea').boundingBox();
    expect(field.x).toBeCloseTo(canvas.x + (canvas.width * 5) / 20, 0);
    expect(field.y).toBeCloseTo(canvas.y + (canvas.height * 3) / 10, 0);
    await raw.commit(text);
  }
  await raw.compose('や');
  await raw.compose('');
  expect(await take(page)).toEqual(['text 日本', 'text 語']);
});

describe('on a phone', () => {
  test('typing, deleting and correcting give the exact line, though every key is 229', async () => {
    const page = await open(consolePage, PHONE);
    const raw = await rawKeyboard(page);
    const erase = () => raw.pressUnknown({ commands: ['deleteBackward'] });
    await page.keyboard.type('old');
    for (let left = 2; left > 0; left--) await erase();
    for (const draft of ['t', 'te', 'teh']) {
      await raw.pressUnknown();
      await raw.compose(draft);
    }
    await raw.commit('teh');
    await raw.compose('the', { replacementStart: 1, replacementEnd: 4 });
    await raw.commit('the');
    for (const text of [' ', '👍🏽', '😀']) await raw.commit(text);
    await erase();
    await expectLine(page, 'othe 👍🏽');
  });

  test('a tap gives the focus afresh to a field that wants the keyboard, but only while typing', async () => {
    const modesOnTap = async (script) => {
      const page = await open(script, PHONE);
      await settle(page);
      await page.evaluate(() => {
        window.modes = [];
        addEventListener('focusin', ({ target }) => window.modes.push(target.inputMode));
      });
      await page.locator('canvas').tap();
      return page.evaluate(() => [window.modes, document.activeElement.inputMode]);
    };
    expect(await modesOnTap(consolePage)).toEqual([['text'], 'text']);
    expect(await modesOnTap(recorder())).toEqual([[], 'none']);
  });
});

test('the status bar follows Shift and Caps Lock', async () => {
  const page = await open(consolePage);
  const bar = async () => {
    await settle(page);
    return page.evaluate('game.cli.lines()[9].trim()');
  };
  await page.keyboard.down('Shift');
  expect(await bar()).toBe('SHIFT');
  await page.keyboard.up('Shift');
  await page.dispatchEvent('textarea', 'keyup', {
    key: 'CapsLock',
    code: 'CapsLock',
    modifierCapsLock: true,
  });
  expect(await bar()).toBe('CAPS');
  await page.dispatchEvent('textarea', 'keyup', { key: 'CapsLock', code: 'CapsLock' });
  expect(await bar()).toBe('');
});

test('pasted text arrives once, and the symbol map works on real keys', async () => {
  const page = await open(consolePage, { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.evaluate(() => navigator.clipboard.writeText('a\r\nb'));
  await page.keyboard.press('ControlOrMeta+v');
  await page.keyboard.down('Alt');
  for (const _ of 'éè') await page.keyboard.press('e');
  await page.keyboard.up('Alt');
  await expectLine(page, 'a bè');
});

describe('in a page', () => {
  const html = `<input id="before"><div id="a" style="width:200px"></div><div id="b" style="width:200px"></div>
    <input id="after"><div style="height:5000px"></div>`;
  const twoGames = () => open(recorder({ parent: '#a' }, { parent: '#b' }), { html });

  test('each game gets only its own keys, and the fields get theirs', async () => {
    const page = await twoGames();
    await page.keyboard.press('0');
    for (const [selector, text] of [
      ['#a canvas', '1'],
      ['#b canvas', '2'],
      ['#after', '3 4'],
    ]) {
      await page.click(selector);
      await page.keyboard.type(text);
    }
    expect([await take(page, /text|focus|blur/, 0), await take(page, /text/, 1)]).toEqual([
      ['focus', 'text 1', 'blur'],
      ['text 2'],
    ]);
    expect(await page.inputValue('#after')).toBe('3 4');
  });

  test("arrows and space do not scroll it, while the browser's own keys still work", async () => {
    const page = await twoGames();
    await page.click('#a canvas');
    await page.evaluate(() => {
      window.kept = [];
      addEventListener('keydown', (event) => event.defaultPrevented && window.kept.push(event.code));
    });
    const scrollers = ['ArrowDown', 'Space', 'PageDown', 'End'];
    for (const key of [...scrollers, 'F5', 'F12', 'Control+l', 'Control+r', 'Alt+ArrowLeft'])
      await page.keyboard.press(key);
    await settle(page);
    expect(await page.evaluate('[scrollY, kept]')).toEqual([0, scrollers]);
  });

  test('Tab leaves a game that has a whole frame to itself', async () => {
    const page = await open(recorder());
    await page.evaluate(() => {
      window.game.stop();
      document.body.innerHTML = `<iframe src="${location.href}"></iframe><input id="after">`;
    });
    await page.frameLocator('iframe').locator('canvas[data-renderer]').click();
    await page.keyboard.press('Tab');
    await expect.poll(() => page.evaluate('document.activeElement.id')).toBe('after');
  });

  test('Tab enters and leaves a game; one that captures it is left by Escape and then Tab', async () => {
    const page = await twoGames();
    const focusAfter = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.evaluate(() => document.activeElement.closest('[id]').id);
    };
    await page.focus('#before');
    expect([await focusAfter('Tab'), await focusAfter('Tab'), await focusAfter('Tab')]).toEqual([
      'a',
      'b',
      'after',
    ]);
    await page.evaluate('window.draw = (game) => game.input.captureKey("Tab")');
    await settle(page);
    expect([await focusAfter('Shift+Tab', 'Shift+Tab', 'Tab'), await focusAfter('Escape', 'Tab')]).toEqual([
      'a',
      'b',
    ]);
  });
});
