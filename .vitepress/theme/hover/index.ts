import { listenToKeyboard } from "./keyboard.js";
import { listenToPointer } from "./pointer.js";
import { createPopup } from "./popup.js";

/** Serves every twoslash block, of this page and of those visited after it. */
export function listenForHovers(): void {
  const popup = createPopup();
  listenToPointer(popup);
  listenToKeyboard(popup);
  addEventListener("resize", popup.place);
  addEventListener("click", popup.place);
  // Captured, since the scrolling of a block does not bubble.
  addEventListener("scroll", popup.place, { capture: true, passive: true });
  addEventListener("popstate", popup.hide);
}
