import type { Popup } from "./popup.js";

const hint = "Enter shows types, arrow keys move";

function blockOf(target: EventTarget | null): HTMLElement | undefined {
  return target instanceof HTMLElement && target.matches("pre.twoslash")
    ? target
    : undefined;
}

/** The name that `key` leads to from `current`, if it is a key that moves. */
function step(
  names: readonly HTMLElement[],
  current: HTMLElement,
  key: string,
): HTMLElement | undefined {
  const index = names.indexOf(current);
  const firstOnLine = (name?: HTMLElement): HTMLElement | undefined =>
    names.find((other) => other.parentElement === name?.parentElement);
  const isOnOtherLine = (name: HTMLElement): boolean =>
    name.parentElement !== current.parentElement;
  switch (key) {
    case "ArrowRight":
      return names[index + 1] ?? current;
    case "ArrowLeft":
      return names[index - 1] ?? current;
    case "ArrowDown":
      return names.slice(index).find(isOnOtherLine) ?? current;
    case "ArrowUp":
      return (
        firstOnLine(names.slice(0, index).findLast(isOnOtherLine)) ?? current
      );
    case "Home":
      return names[0];
    case "End":
      return names.at(-1);
    default:
      return undefined;
  }
}

/**
 * A block's names share one tab stop. Its arrow keys scroll it as usual until
 * Enter opens the first card, and then move from name to name.
 */
export function listenToKeyboard(popup: Popup): void {
  addEventListener("focusin", ({ target }) => {
    const block = blockOf(target);
    if (block?.querySelector("[data-card]")) block.ariaDescription = hint;
  });
  addEventListener("keydown", (event) => {
    if (event.key === "Escape" || event.key === "Tab") popup.hide();
    const block = blockOf(event.target);
    if (!block || event.altKey || event.ctrlKey || event.metaKey) return;
    const pages = { PageUp: -1, PageDown: 1 }[event.key];
    if (pages && popup.turn(pages)) event.preventDefault();
    const names = [...block.querySelectorAll<HTMLElement>("[data-card]")];
    const current = names.find((name) => name === popup.name);
    const first = event.key === "Enter" ? names[0] : undefined;
    const next = current ? step(names, current, event.key) : first;
    if (!next) return;
    event.preventDefault();
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
    popup.show(next);
  });
}
