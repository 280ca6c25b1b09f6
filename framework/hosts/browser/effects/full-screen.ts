/** Keeps an element's full screen as a game wants it, and reports what the browser or the player made of that. */
export class FullScreen {
  private asked = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly report: (on: boolean) => void,
  ) {
    root.addEventListener('fullscreenchange', () => report(this.isOn));
  }

  follow(wanted: boolean): void {
    if (wanted === this.asked) return;
    // Browsers grant it only just after an input, so an earlier wish waits for one.
    if (wanted && navigator.userActivation?.isActive === false) return;
    this.asked = wanted;
    if (wanted !== this.isOn) this.change(wanted).catch(() => this.report(this.isOn));
  }

  private get isOn(): boolean {
    // Unlike the document's fullscreenElement, this also holds inside a shadow root.
    return Boolean(document.fullscreenElement) && this.root.matches(':fullscreen');
  }

  private async change(on: boolean): Promise<void> {
    await (on ? this.root.requestFullscreen() : document.exitFullscreen());
  }
}
