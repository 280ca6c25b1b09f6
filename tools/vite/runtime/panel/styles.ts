/** The panel's style sheet. It lies in a shadow root, and `all` stops what the page would pass down. */
export const STYLES = `
:host { all: initial !important; direction: ltr !important }
:host::before, :host::after { content: none !important }
* { box-sizing: border-box }
[hidden] { display: none !important }
:focus-visible { outline: 2px solid #8ab4ff; outline-offset: 1px }
h2, h3, p { margin: 0; font: inherit }

aside {
  --mono: 12px/20px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace;
  --dim: #a3abba;
  --line: #343a46;
  position: fixed; inset: 0 0 0 auto; z-index: 100000; width: min(320px, 60vw);
  display: flex; flex-direction: column; overflow-y: auto;
  border-left: 1px solid var(--line); background: #1a1d24; color: #e4e7ee; color-scheme: dark;
  font: 13px/18px system-ui, sans-serif; scrollbar-color: #4a5262 transparent;
}
aside:focus-visible, [role=tabpanel]:focus-visible { outline: 0 }
header { display: flex; align-items: center; gap: 8px; padding: 8px 12px }
h2 { font-size: 14px; font-weight: 600 }
h3 { margin-top: 8px; color: var(--dim) }
#state { margin-right: auto; padding: 1px 8px; border-radius: 10px; background: #2a3346; color: #b9d0ff }
footer { padding: 6px 12px; border-top: 1px solid var(--line); color: var(--dim); font-size: 12px }
.note { color: var(--dim) }
.code, code { font: var(--mono); overflow-wrap: anywhere }

button, select, input[type=number] {
  min-height: 28px; padding: 0 8px; border: 1px solid #4a5262; border-radius: 5px;
  background: #272c37; color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap }
button:hover { background: #343b4a }
button[aria-disabled] { background: none; color: #7d8594; cursor: default }
input[type=number] { width: 56px; padding-right: 0; background: #12141a }
label, .row { display: flex; align-items: center; gap: 6px }
.row { flex-wrap: wrap }
.row > button { flex: 1 }
#close { min-height: 24px; border-color: transparent; background: none; color: var(--dim) }
#pause { border-color: #3566c4; background: #3566c4; color: #fff }

#transport { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; padding: 0 12px 8px }
#loop-text:not(:empty) { margin-top: 6px }
#scrubber { position: relative }
#scrubber canvas {
  position: absolute; top: 5px; left: 4px; width: calc(100% - 8px); height: 16px;
  border-radius: 3px; background: #343a46; image-rendering: pixelated;
}
#scrubber p { display: flex; justify-content: space-between; gap: 12px; white-space: pre }
#last-input { overflow: hidden; color: #f2c069; text-overflow: ellipsis }
#moment { position: relative; display: block; width: 100%; height: 26px; margin: 0; appearance: none; background: none; cursor: pointer }
#moment::-webkit-slider-thumb { width: 8px; height: 24px; border-radius: 3px; appearance: none; background: #e4e7ee }
#moment::-moz-range-thumb { width: 8px; height: 24px; border: 0; border-radius: 3px; background: #e4e7ee }

#outcome, #problem { flex: none; overflow-wrap: anywhere }
#outcome:not(:empty), #problem:not(:empty) { margin: 0 12px 8px; padding: 4px 8px; border-left: 3px solid #8ab4ff; background: #222836 }
#problem:not(:empty) { border-color: #ff9a94; background: #38242a }

#tabs { display: flex; flex: 1; flex-direction: column; min-height: 160px }
[role=tablist] { display: flex; padding: 0 12px; border-block: 1px solid var(--line) }
[role=tab] { min-height: 32px; padding: 0 12px; border: 0; border-radius: 0; background: none; color: var(--dim); outline-offset: -2px }
[role=tab][aria-selected=true] { box-shadow: inset 0 -2px #8ab4ff; color: inherit }
[role=tabpanel] { flex: 1 1 0; padding: 8px 12px; overflow: auto }

#tree { margin: 4px -12px 0; outline: 0; font: var(--mono); cursor: default }
[role=treeitem] {
  position: relative; padding: 0 12px 0 calc(12px + var(--level) * 12px);
  overflow: hidden; text-overflow: ellipsis; white-space: pre;
}
[role=treeitem]:hover { background: #222631 }
[aria-expanded]::before {
  content: ""; position: absolute; top: 6px; margin-left: -11px;
  border: 4px solid transparent; border-right: 0; border-left: 6px solid var(--dim);
}
[aria-expanded=true]::before { rotate: 90deg }
#tree:focus [aria-selected=true] { outline: 1px solid #8ab4ff; outline-offset: -1px; background: #232c40 }
#tree:focus [aria-selected=true]:not([aria-expanded]) { overflow-wrap: anywhere; white-space: pre-wrap }
.label { color: #b9d0ff }
.object, .function, .undefined { color: var(--dim) }
.string { color: #a8dba0 }
.number, .bigint, .boolean { color: #f2c069 }
.getter { color: var(--dim); text-decoration: underline dotted; cursor: pointer }
.error { color: #ff9a94 }

#drawings { margin-top: 8px }
.source, .files button { display: block; width: 100%; margin-top: 4px; padding: 4px 8px; text-align: left; white-space: normal; overflow-wrap: anywhere }
.source span { display: block; color: #b9d0ff; text-decoration: underline }
.caller { border-color: transparent; background: none }
.caller code { display: block; overflow: hidden; color: var(--dim); text-overflow: ellipsis; white-space: nowrap }
#picker { position: fixed; z-index: 99997; overflow: hidden; cursor: crosshair }
#outline { position: absolute; box-shadow: 0 0 0 1px #000, 0 0 0 3px #8ab4ff, 0 0 0 4px #000 }
`;
