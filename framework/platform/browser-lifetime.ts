/**
 * Whether the browser blocks the page's storage, or is known to drop it when the visit ends. No API says so:
 * `navigator.storage.persisted()` is false for almost every page, and writes succeed until they vanish.
 */
export function isStorageTemporary(): boolean {
  try {
    if (!localStorage || !indexedDB) return true;
  } catch {
    return true;
  }
  // Every browser on an iPhone is WebKit. Chromium claims to be too, but adds its own name.
  const isWebKit = /AppleWebKit/.test(navigator.userAgent) && !/Chrom(e|ium)\//.test(navigator.userAgent);
  const isThirdParty = Array.from(location.ancestorOrigins ?? []).some((each) => each !== location.origin);
  return (isWebKit && isThirdParty) || (window as { credentialless?: boolean }).credentialless === true;
}
