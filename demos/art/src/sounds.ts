// zzfx parameters: volume, randomness, frequency, attack, sustain, release, shape and so on.
export const CLICK = [0.6, 0.05, 880, 0, 0.01, 0.04, 1];
export const BUMP = [1.2, 0.1, 90, 0, 0.03, 0.15, 1, 1, -0.4];
export const TURN = [0.7, 0, 392, 0.02, 0.08, 0.3, 1, 1, 0, 0, 196, 0.09];
export const MUSIC = 'assets/tide.wav';
