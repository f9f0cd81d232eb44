import { progressOf } from "../state/progress.js";

/** Marks the page's exercises that have been begun or solved. */
export function showProgress(): void {
  for (const card of document.querySelectorAll<HTMLElement>(
    "[data-exercise]",
  )) {
    const { answer, solved } = progressOf(card.dataset.exercise ?? "");
    card.querySelector(".live-solved")?.toggleAttribute("hidden", !solved);
    const button = card.querySelector("[data-live]");
    if (button && answer !== undefined) button.textContent = "Open your answer";
  }
}
