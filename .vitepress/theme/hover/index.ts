import { onContentUpdated } from "vitepress";
import { onMounted } from "vue";
import { listenToKeyboard } from "./keyboard.js";
import { listenToPointer } from "./pointer.js";
import { createPopup, type Popup } from "./popup.js";

/** Serves every twoslash block, of this page and of those visited after it. */
export function useHovers(): void {
  let popup: Popup | undefined;
  onMounted(() => {
    popup = createPopup();
    listenToPointer(popup);
    listenToKeyboard(popup);
    addEventListener("resize", popup.place);
    // A click may move or hide the name, as Edit does.
    addEventListener("click", popup.place);
    // Captured, since the scrolling of a block does not bubble.
    addEventListener("scroll", popup.place, { capture: true, passive: true });
  });
  onContentUpdated(() => popup?.hide());
}
