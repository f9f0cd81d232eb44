import { unpack, type Card } from "../../twoslash/card.js";

/** The one hover card of the page. */
export interface Popup {
  /** The name whose card is open. */
  readonly name: HTMLElement | undefined;
  readonly show: (name: HTMLElement) => void;
  readonly hide: () => void;
  /** Moves the card back to its name, after a scroll or a resize. */
  readonly place: () => void;
  /** Scrolls a card that is too tall by most of its height. False if it fits. */
  readonly turn: (pages: number) => boolean;
}

/** Pixels between the card and its name, and the edge of the window. */
const gap = 4;
const margin = 8;
/** The height of the bars that are fixed to the top of the window. */
const bars = 112;

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function cardOf(name: HTMLElement): Card | undefined {
  const cards = name.closest("pre")?.dataset.cards ?? "";
  return unpack(cards, Number(name.dataset.card));
}

function render({ code, docs }: Card): HTMLElement {
  const runs = code.map(([text, kind = "text"]) => {
    const run = element("span", text);
    run.style.color = `var(--code-${kind})`;
    return run;
  });
  const card = element("div", element("pre", ...runs));
  if (docs) {
    const parts = docs
      .split("`")
      .map((part, index) => (index % 2 ? element("code", part) : part));
    card.append(element("p", ...parts));
  }
  card.className = "hover-card";
  card.role = "tooltip";
  return card;
}

export function createPopup(): Popup {
  // A live region is read out only if it was there before its content.
  const region = element("div");
  region.ariaLive = "polite";
  document.body.append(region);
  let open: { name: HTMLElement; card: HTMLElement } | undefined;

  function hide(): void {
    open?.name.classList.remove("twoslash-open");
    open?.card.remove();
    open = undefined;
  }

  function place(): void {
    if (!open?.name.offsetParent) {
      hide();
      return;
    }
    const { style } = open.card;
    style.left = "0";
    const name = open.name.getBoundingClientRect();
    const roomAbove = name.top - gap - bars;
    const roomBelow = innerHeight - margin - name.bottom - gap;
    style.maxHeight = `${Math.max(roomAbove, roomBelow)}px`;
    const { width, height } = open.card.getBoundingClientRect();
    const furthest = document.documentElement.clientWidth - margin - width;
    const isAbove = height <= roomAbove || roomAbove > roomBelow;
    style.left = `${Math.max(margin, Math.min(name.left - margin, furthest))}px`;
    style.top = `${scrollY + (isAbove ? name.top - gap - height : name.bottom + gap)}px`;
  }

  return {
    get name() {
      return open?.name;
    },
    show(name) {
      if (name === open?.name) return;
      hide();
      const card = cardOf(name);
      if (!card) return;
      open = { name, card: render(card) };
      name.classList.add("twoslash-open");
      region.append(open.card);
      place();
    },
    hide,
    place,
    turn(pages) {
      const card = open?.card;
      if (!card || card.scrollHeight <= card.clientHeight) return false;
      card.scrollBy(0, pages * card.clientHeight * 0.8);
      return true;
    },
  };
}
