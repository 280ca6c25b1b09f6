import { expect, test } from 'vitest';
import { useBrowser } from '../../../../tools/repo/test-support/browser.ts';

const { open } = useBrowser();

/** A WAV file of a third of a second, with a full-scale sine in each channel. */
function sineWav(channels: number): Buffer {
  const sine = (_, at) => 32767 * Math.sin((Math.floor(at / channels) * 2 * Math.PI) / 147);
  const samples = Buffer.from(Int16Array.from({ length: 14700 * channels }, sine).buffer);
  const header = Buffer.from('RIFF....WAVEfmt \x10\0\0\0\x01\0............\x10\0data....', 'latin1');
  header.writeUInt32LE(36 + samples.length, 4);
  header.writeUInt16LE(channels, 22);
  header.writeUInt32LE(44100, 24);
  header.writeUInt32LE(88200 * channels, 28);
  header.writeUInt16LE(2 * channels, 32);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

/** Meters every sample that reaches the speakers, and every one that goes into the ceiling before them. */
function meter() {
  const code = `registerProcessor('meter', class extends AudioWorkletProcessor {
    peaks = [0, 0];
    constructor() {
      super();
      this.port.onmessage = () => this.port.postMessage(this.peaks.splice(0, 2, 0, 0));
    }
    process(inputs) {
      inputs.forEach((channels, at) => {
        for (const samples of channels) this.peaks[at] = Math.max(this.peaks[at], ...samples.map(Math.abs));
      });
      return true;
    }
  })`;
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (target) {
    const input = [AudioDestinationNode, WaveShaperNode].findIndex((type) => target instanceof type);
    if (input < 0) return connect.call(this, target);
    const { context } = this;
    window.context = context;
    window.metering ??= context.audioWorklet
      .addModule(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })))
      .then(() => new AudioWorkletNode(context, 'meter', { numberOfInputs: 2, numberOfOutputs: 0 }));
    void window.metering.then((node) => connect.call(this, node, 0, input));
    return connect.call(this, target);
  };
  window.peaks = async () => {
    const { port } = await window.metering;
    port.postMessage(0);
    return new Promise((resolve) => Object.assign(port, { onmessage: ({ data }) => resolve(data) }));
  };
}

test('no mix exceeds full scale or is clipped, and a single sound keeps its level', async () => {
  const page = await open(
    `import { Game, Screen, soundOf } from 'pixterm';
    window.game = new Game();
    window.sound = soundOf(game);
    game.switchScreen(class extends Screen { update() { window.each?.(); } });
    game.run();`,
    {
      async prepare(page) {
        await page.addInitScript(meter);
        await page.route('**/*.wav', (route) =>
          route.fulfill({ body: sineWav(route.request().url().endsWith('stereo.wav') ? 2 : 1) }),
        );
      },
    },
  );
  await page.keyboard.press('a');
  await page.waitForFunction(`window.context?.state === 'running'`);
  await page.evaluate('metering.then(() => 0)');
  const wait = async (seconds) =>
    page.waitForFunction(`context.currentTime > ${(await page.evaluate('context.currentTime')) + seconds}`);
  const measure = async (code) => {
    await page.evaluate(`${code}; 0`);
    await expect
      .poll(async () => (await page.evaluate('peaks().then((p) => window.first = p)'))[0])
      .toBeGreaterThan(0.01);
    await wait(0.6);
    await page.evaluate('window.each = undefined; sound.stopMusic()');
    await page.waitForFunction(`game.time > ${await page.evaluate('game.time')}`);
    await wait(0.7);
    return page.evaluate('peaks().then((peaks) => peaks.map((peak, at) => Math.max(peak, first[at])))');
  };
  for (const mix of [
    'for (let i = 0; i < 8; i++) sound.play([1, 0, 440, 0, 0.2])',
    `for (let i = 0; i < 64; i++) sound.play('mono.wav', { pan: 1 })`,
    'sound.play([20, 0, 440, 0, 0.2])',
    `sound.play('stereo.wav', { pan: -1 })`,
    `sound.playMusic('stereo.wav'); window.each = () => sound.play('mono.wav', { rate: 1 + Math.random() })`,
  ]) {
    const [heard, beforeCeiling] = await measure(mix);
    expect(heard, mix).toBeLessThanOrEqual(1);
    expect(heard, mix).toBeGreaterThan(0.2);
    expect(beforeCeiling, mix).toBeLessThan(1.01);
  }
  // zzfx scales its sounds to 0.3, and the middle gives each speaker half the power.
  expect((await measure('sound.play([1, 0, 440, 0, 0.2])'))[0]).toBeCloseTo(0.3 * Math.SQRT1_2, 3);
  expect((await measure(`sound.play('stereo.wav')`))[0]).toBeCloseTo(1, 2);
});
