/** What a player has to be told where Node reads the Windows console itself, and passes on only keys. */
export function windowsNotice(system: string, nodeVersion: string): string | undefined {
  const [major, minor] = nodeVersion.split('.').map(Number);
  const readsEscapes = major > 24 || (major === 24 && minor >= 2) || (major === 22 && minor >= 17);
  if (system !== 'win32' || readsEscapes) return undefined;
  return `With Node.js ${nodeVersion} on Windows the game gets no mouse, and a paste arrives as single keys. Node.js 22.17 and 24.2 fix that.`;
}
