/** Samples to a block. */
const BLOCK = 1024;

const peaksOf = new WeakMap<AudioBuffer, Float32Array>();

/** For each block, the largest sample from there to the end. */
function measure(buffer: AudioBuffer): Float32Array {
  const peaks = new Float32Array(Math.ceil(buffer.length / BLOCK));
  for (let channel = 0; channel < buffer.numberOfChannels; channel++) {
    const samples = buffer.getChannelData(channel);
    let peak = 0;
    for (let block = peaks.length - 1; block >= 0; block--) {
      const end = Math.min(samples.length, (block + 1) * BLOCK);
      for (let at = block * BLOCK; at < end; at++) peak = Math.max(peak, Math.abs(samples[at]) || 0);
      // More than two channels are mixed down, so theirs add up.
      peaks[block] = buffer.numberOfChannels > 2 ? peaks[block] + peak : Math.max(peaks[block], peak);
    }
  }
  return peaks;
}

/** The largest sample of a sound from some seconds into it on. */
export function peakFrom(buffer: AudioBuffer, seconds: number): number {
  const peaks = peaksOf.get(buffer) ?? measure(buffer);
  peaksOf.set(buffer, peaks);
  return peaks[Math.floor((Math.max(0, seconds) * buffer.sampleRate) / BLOCK)] ?? 0;
}

/** The most by which a `StereoPannerNode` multiplies a peak. It shares out one channel, but adds one of two to the other. */
export function panGain(buffer: AudioBuffer, pan: number): number {
  const angle = (Math.abs(pan) * Math.PI) / 2;
  return buffer.numberOfChannels === 1 ? Math.sin(Math.PI / 4 + angle / 2) : 1 + Math.sin(angle);
}
