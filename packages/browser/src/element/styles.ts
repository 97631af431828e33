/** The element's own style. A page changes it through the custom properties at the top, and through the parts. */
export const STYLES = `
:host {
  --accent: var(--aztec-accent, #2fd68f);
  --warning: var(--aztec-warning, #ffb224);
  --panel: var(--aztec-panel, rgb(0 0 0 / 68%));
  display: block;
  position: relative;
  width: 100%;
  max-height: 100dvh;
  aspect-ratio: 4 / 3;
  overflow: hidden;
  border-radius: var(--aztec-radius, 12px);
  background: var(--aztec-background, #101317);
  color: var(--aztec-text, #fff);
  font-family: var(--aztec-font, system-ui, sans-serif);
}
:host([hidden]), [hidden] { display: none !important; }
* { box-sizing: border-box; }
.frame, .picture, video, .outlines, [part='error'] { position: absolute; inset: 0; width: 100%; height: 100%; }
.frame { container-type: size; font-size: clamp(13px, 1em, 18px); line-height: 1.35; }
.mirrored { scale: -1 1; }
video { object-fit: cover; }

[part~='outline'] { fill: var(--accent); fill-opacity: 0.18; stroke: var(--accent); stroke-width: 4; stroke-linejoin: round; }
[part~='unread'] { fill: none; stroke: var(--warning); stroke-dasharray: 10 8; }
[part='focus'] { fill: none; stroke: #fff; stroke-width: 2; }
[part='viewfinder'] {
  position: absolute; inset: 0; width: 62cqmin; height: 62cqmin; margin: auto; overflow: visible;
  fill: none; stroke: #fff; stroke-width: 1.4; stroke-linecap: round; opacity: 0.9;
  filter: drop-shadow(0 0 2px rgb(0 0 0 / 60%)); pointer-events: none;
}
.read [part='viewfinder'] { stroke: var(--accent); stroke-width: 2.4; }
.frame::after { content: ''; position: absolute; inset: 0; border-radius: var(--aztec-radius, 12px); pointer-events: none; }
.read::after { border: 5px solid var(--accent); }

.bottom {
  position: absolute; inset: auto 0 0; display: flex; flex-direction: column; align-items: center; gap: 8px;
  padding: 10px 10px max(10px, env(safe-area-inset-bottom)); pointer-events: none;
}
[part='advice'] { max-width: 100%; margin: 0; padding: 0.45em 1em; border-radius: 1.2em; background: var(--panel); text-align: center; }
.read [part='advice'] { background: var(--accent); color: #04170e; font-weight: 700; }
.read [part='advice']::before { content: '✓ ' / ''; }
[part='controls'] { position: absolute; top: 10px; right: 10px; display: flex; gap: 8px; }
button { min-width: 44px; height: 44px; padding: 0; border: 0; border-radius: 22px; background: var(--panel); color: inherit; font: inherit; cursor: pointer; }
button svg { display: block; width: 24px; margin: auto; fill: none; stroke: currentColor; stroke-width: 1.8; stroke-linecap: round; stroke-linejoin: round; }
button[aria-pressed='true'] { background: #fff; color: #000; }
[part='zoom'] { width: min(70%, 16em); height: 32px; margin: 0; accent-color: var(--accent); pointer-events: auto; }
:focus-visible { outline: 3px solid #fff; outline-offset: 1px; box-shadow: 0 0 0 6px #000; }

[part='error'] { display: grid; place-content: safe center; justify-items: center; gap: 0.9em; padding: 1em; overflow: auto; background: var(--aztec-background, #101317); text-align: center; }
[part='error'] p { max-width: 22em; margin: 0; }
[part~='retry'] { padding: 0 1.3em; background: var(--accent); color: #04170e; font-weight: 700; }
.spoken { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

@container (max-height: 220px) or (max-width: 220px) {
  .bottom, [part='error'] { gap: 4px; padding: 4px; font-size: 12px; }
  [part='controls'] { top: 4px; right: 4px; }
  [part='zoom'] { display: none; }
}
@container (max-height: 420px) and (min-aspect-ratio: 3 / 2) {
  .bottom { flex-direction: row; justify-content: space-between; }
  [part='zoom'] { width: 25%; }
}
@media (prefers-reduced-motion: no-preference) {
  .read [part='viewfinder'] { animation: pulse 0.35s ease-out; }
  @keyframes pulse { 40% { scale: 0.92; } }
}
`;
