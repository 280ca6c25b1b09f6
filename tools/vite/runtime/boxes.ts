const NOTICE_MS = 4000;
const MS_PER_CHARACTER = 50;
/** A catch-up that is over sooner is never seen. */
const PROGRESS_DELAY_MS = 300;

/** A box above the page. It is no part of the grid, so neither a replay nor the count of changed cells sees it. */
export function addBox(id: string, corner: 'top' | 'bottom'): HTMLElement {
  const box = document.createElement('pre');
  box.id = id;
  box.style.cssText = `position:fixed;${corner}:8px;right:8px;z-index:99998;margin:0;padding:8px 12px;min-width:32ch;max-width:min(90vw,80ch);white-space:pre-wrap;border:1px solid #777;border-radius:6px;background:#000d;color:#fff;font:13px/1.5 monospace;pointer-events:none`;
  return document.body.appendChild(box);
}

/** Shows a message for as long as it takes to read. */
export function notify(text: string): void {
  document.getElementById('pixterm-notice')?.remove();
  const box = addBox('pixterm-notice', 'bottom');
  box.role = 'status';
  box.textContent = text;
  setTimeout(() => box.remove(), NOTICE_MS + text.length * MS_PER_CHARACTER);
}

/** Shows how far a catch-up has got, or with `undefined` takes that away. */
export function showProgress(part: number | undefined): void {
  let box = document.getElementById('pixterm-progress');
  if (part === undefined) return void box?.remove();
  if (!box) {
    box = addBox('pixterm-progress', 'top');
    box.animate({ opacity: [0, 0] }, PROGRESS_DELAY_MS);
  }
  box.textContent = `Catching up: ${Math.floor(part * 100)}%. Escape cancels.`;
}
