import type { Popup } from "./popup.js";

/** Long enough to cross a name, or to reach a card, without a change. */
const restMs = 160;

/** A mouse opens a card by resting on a name, and a finger by tapping it. */
export function listenToPointer(popup: Popup): void {
  let timer: number | undefined;

  function pointAt(target: EventTarget | null): void {
    if (!(target instanceof Element) || target.closest(".hover-card")) return;
    const name = target.closest<HTMLElement>("pre.twoslash [data-card]");
    if (name) popup.show(name);
    else popup.hide();
  }

  // Not `pointerover`, which also fires when the keyboard scrolls the page.
  addEventListener("pointermove", ({ pointerType, buttons, target }) => {
    clearTimeout(timer);
    if (pointerType === "touch" || buttons !== 0) return;
    timer = window.setTimeout(pointAt, restMs, target);
  });
  // A touch that turns into a scroll ends in `pointercancel` instead.
  addEventListener("pointerup", ({ pointerType, target }) => {
    if (pointerType !== "touch") return;
    if (target === popup.name) popup.hide();
    else pointAt(target);
  });
}
