import { expect, test } from 'vitest';
import { frames, useBrowser } from '../../../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();
const PATIENT = { timeout: 30_000 };

/** A WAV file that holds one level for a tenth of a second, so that what is heard is a plain number. */
function steadyWav(level: number): Buffer {
  const samples = Buffer.from(new Int16Array(4410).fill(level * 32768).buffer);
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0........\x02\0\x10\0data....', 'latin1');
  for (const [at, value] of [
    [4, 36 + samples.length],
    [24, 44100],
    [28, 88200],
    [40, samples.length],
  ]) {
    header.writeUInt32LE(value, at);
  }
  return Buffer.concat([header, samples]);
}

/** Taps whatever reaches the speakers. `level()` is the left channel's latest peak. */
function listen() {
  const { connect } = AudioNode.prototype;
  const { start } = AudioBufferSourceNode.prototype;
  window.started = 0;
  window.level = () => undefined;
  AudioBufferSourceNode.prototype.start = function () {
    console.log(`started ${++window.started}`);
    start.call(this);
  };
  AudioNode.prototype.connect = function (target) {
    if (target instanceof AudioDestinationNode) {
      const analyser = new AnalyserNode(this.context);
      connect.call(connect.call(this, new ChannelSplitterNode(this.context)), analyser);
      window.context = this.context;
      window.level = () => {
        const samples = new Float32Array(2048);
        analyser.getFloatTimeDomainData(samples);
        return Math.max(...samples);
      };
      console.log('connected');
    }
    return connect.call(this, target);
  };
}

async function openGame(setUp = '', inUpdate = '') {
  const messages: string[] = [];
  const files = {
    'half.wav': steadyWav(0.5),
    'quarter.wav': steadyWav(0.25),
    'broken.wav': Buffer.from('RIFF'),
  };
  const page = await open(
    `import { Game, Preferences, Screen, soundOf } from 'pixterm';
    const game = new Game();
    const sound = soundOf(game);
    Object.assign(window, { game, sound, Preferences });
    game.addScreen('main', class extends Screen { update() { ${inUpdate} } });
    game.switchScreen('main');
    ${setUp};
    game.run();`,
    {
      // Waiting by script would count as the player's input.
      wait: false,
      async prepare(page) {
        page.on('console', (message) => messages.push(message.text()));
        await page.addInitScript(listen);
        await page.route('**/assets/*.wav', (route) => {
          const body = files[route.request().url().split('/').at(-1)];
          return route.fulfill(body ? { body, contentType: 'audio/wav' } : { status: 404 });
        });
      },
    },
  );
  await expect.poll(() => messages, { timeout: 90_000 }).toContain('connected');
  const hears = (level) => expect.poll(() => page.evaluate('level()'), PATIENT).toBeCloseTo(level, 2);
  return { page, messages, hears };
}

test('nothing sounds before the first input; after it the context runs and the music loops', async () => {
  const { page, messages, hears } = await openGame(
    `sound.playMusic('assets/half.wav', { pan: -1 })`,
    `if (!window.context || (window.count = (window.count ?? 0) + 1) < 20) sound.play([1, 0, 440]);
    else if (window.count === 20) console.log('asked');`,
  );
  await expect.poll(() => messages, PATIENT).toContain('asked');
  expect(messages.filter((text) => text.startsWith('started'))).toEqual([]);
  await page.keyboard.press('a');
  await hears(0.5);
  const time = await page.evaluate('context.currentTime');
  await page.waitForFunction(`context.currentTime > ${time + 0.4}`);
  await hears(0.5);
  expect(await page.evaluate('[context.state, started]')).toEqual(['running', 1]);
});

test('music follows the volumes and mute, changes, stops, and ends with the game', async () => {
  const { page, hears } = await openGame(`sound.playMusic('assets/half.wav', { pan: -1 })`);
  await page.keyboard.press('a');
  for (const [code, level] of [
    ['sound.volume = 0.5', 0.25],
    ['sound.musicVolume = 0.8', 0.2],
    ['sound.muted = true', 0],
    ['sound.muted = false', 0.2],
    [`sound.playMusic('assets/half.wav', { pan: -1, volume: 0.25 })`, 0.05],
    [`sound.playMusic('assets/quarter.wav', { pan: -1 })`, 0.1],
    ['sound.stopMusic()', 0],
    [`sound.playMusic('assets/half.wav', { pan: -1 })`, 0.2],
    ['game.stop()', 0],
  ]) {
    await page.evaluate(code);
    await hears(level);
  }
  expect(await page.evaluate('started')).toBe(3);
});

test('a zzfx sound and a file each play once', async () => {
  const { page, hears } = await openGame();
  await page.keyboard.press('a');
  // zzfx scales its sounds to 0.3.
  await page.evaluate('sound.play([1, , 440, , 2], { pan: -1 })');
  await hears(0.3);
  await hears(0);
  await page.evaluate(`sound.play('assets/quarter.wav', { pan: -1, rate: 1 / 16 })`);
  await hears(0.25);
  await hears(0);
});

test('the saved volume is in force at the next start', async () => {
  const { page, hears } = await openGame(`sound.playMusic('assets/half.wav', { pan: -1 })`);
  await page.evaluate('sound.volume = 0.2; Preferences.load().save()');
  await page.reload();
  await page.waitForFunction('window.context');
  await page.keyboard.press('a');
  await hears(0.1);
});

test('a missing or broken file is named once, and the game goes on', async () => {
  const { page, messages } = await openGame(
    '',
    `sound.play('assets/none.wav'); sound.play('assets/broken.wav');`,
  );
  await page.keyboard.press('a');
  const warnings = () => messages.filter((text) => text.startsWith('pixterm:')).sort();
  await expect.poll(() => warnings().length, PATIENT).toBe(2);
  await frames(page, 5);
  expect(warnings()).toEqual([
    expect.stringContaining('assets/broken.wav: not a sound'),
    expect.stringContaining('assets/none.wav: cannot be read: no such file'),
  ]);
});

test('a browser with no Web Audio runs the game in silence', async () => {
  const warnings: string[] = [];
  const page = await open(
    `import { Game, Screen, soundOf } from 'pixterm';
    delete window.AudioContext;
    window.game = new Game();
    game.switchScreen(class extends Screen { update() { soundOf(game).play([]); } });
    game.run();`,
    { prepare: (page) => page.on('console', (message) => warnings.push(message.text())) },
  );
  await expect.poll(() => warnings.join(), PATIENT).toContain('goes without sound');
  await page.waitForFunction(`game.time > ${await page.evaluate('game.time')}`);
});
