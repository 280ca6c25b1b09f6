/** What each event sounds like, in zzfx's parameters, and the particles that it throws. */
export const EFFECTS: Record<string, { sound: number[]; count: number; color: string }> = {
  jump: { sound: [0.3, 0.05, 280, 0, 0.03, 0.09, 1, 1, 14], count: 3, color: '#fff' },
  land: { sound: [0.2, 0.2, 80, 0, 0.01, 0.04, 4], count: 4, color: '#fff' },
  stomp: { sound: [0.6, 0.1, 340, 0, 0.03, 0.14, 2, 1, -12], count: 14, color: '#c86bf0' },
  die: { sound: [0.7, 0, 220, 0.01, 0.15, 0.35, 2, 1, -3], count: 36, color: '#f0782d' },
  $: { sound: [0.4, 0.02, 1050, 0, 0.03, 0.16, 1, 1.5, 0, 0, 520, 0.05], count: 6, color: '#ffd93d' },
  '!': { sound: [0.5, 0.05, 140, 0, 0.12, 0.2, 1, 1, 16], count: 8, color: '#fff' },
  '%': { sound: [0.3, 0.2, 60, 0.02, 0.2, 0.2, 4], count: 5, color: '#c9906a' },
  F: { sound: [0.5, 0, 520, 0.01, 0.16, 0.25, 1, 1, 0, 0, 130, 0.06, 0.07], count: 16, color: '#f0435a' },
  D: { sound: [0.6, 0, 392, 0.02, 0.5, 0.6, 1, 1, 0, 0, 98, 0.1, 0.11], count: 40, color: '#ffd93d' },
};
