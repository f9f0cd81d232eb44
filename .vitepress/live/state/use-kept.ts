import { onUnmounted, shallowReactive } from "vue";
import { saveSetAside, setAsideFrom, type Slot } from "./slots.js";

/** One editor's text, and the other texts of its reader that can be had back. */
export interface Kept {
  readonly text: string;
  readonly others: readonly string[];
  /** False if a reload would lose something. */
  readonly isSaved: boolean;
  /** The editor's text has changed. */
  readonly changed: (text: string) => void;
  /** Shows and saves `text`, as Reset and Restore do. */
  readonly replace: (text: string) => void;
  /** Shows `text`, such as a link's, which is not the reader's until they type. */
  readonly borrow: (text: string) => void;
  /** Drops one of `others`. Nothing else loses a text. */
  readonly discard: (text: string) => void;
}

/**
 * No action replaces a reader's text unless they can get it back, after a
 * reload too. So a panel changes its editor only through this.
 *
 * @param given The site's own texts, which need no keeping. The first is the default.
 * @param show Puts a text in the editor.
 */
export function useKept(
  slot: Slot,
  given: readonly [string, ...string[]],
  show: (text: string) => void,
): Kept {
  const isReaders = (text: string | undefined): text is string =>
    text !== undefined && text.trim() !== "" && !given.includes(text);

  /** The editor's text, unless that is borrowed. */
  let own = slot.read();
  /** An editor that nobody has used shows whatever another tab saves. */
  let isFollowing = !isReaders(own);
  let isShowing = false;

  function refresh(): void {
    const texts = new Set([slot.read(), ...setAsideFrom(slot)]);
    texts.delete(kept.text);
    kept.others = [...texts].filter(isReaders);
  }

  function setAside(text: string | undefined): void {
    const texts = setAsideFrom(slot);
    if (!isReaders(text) || texts.includes(text)) return;
    kept.isSaved = saveSetAside(slot, [text, ...texts]);
  }

  function forget(...gone: (string | undefined)[]): void {
    const texts = setAsideFrom(slot);
    const rest = texts.filter((text) => !gone.includes(text));
    if (rest.length < texts.length) saveSetAside(slot, rest);
  }

  function save(text: string): void {
    const saved = slot.read();
    // A link has stood in for the saved text, or another tab wrote it.
    if (saved !== own && saved !== text) setAside(saved);
    kept.isSaved = slot.write(text);
    // These two are the editor's text, before and after, and no other text.
    if (kept.isSaved) forget(own, text);
    own = text;
    isFollowing = false;
  }

  function display(text: string): void {
    kept.text = text;
    own = text === slot.read() ? text : undefined;
    isShowing = true;
    show(text);
    isShowing = false;
  }

  function borrow(text: string): void {
    if (own !== slot.read()) setAside(own);
    isFollowing = false;
    display(text);
    refresh();
  }

  const kept = shallowReactive({
    text: own ?? given[0],
    others: [] as string[],
    isSaved: true,
    borrow,
    changed(text: string) {
      kept.text = text;
      if (!isShowing) save(text);
      refresh();
    },
    replace(text: string) {
      borrow(text);
      save(text);
      refresh();
    },
    discard(text: string) {
      forget(text);
      if (text === slot.read()) kept.isSaved = slot.write(own ?? given[0]);
      refresh();
    },
  });

  function onStorage(): void {
    const saved = slot.read();
    if (isFollowing && saved !== undefined && saved !== own) display(saved);
    refresh();
  }
  addEventListener("storage", onStorage);
  onUnmounted(() => {
    removeEventListener("storage", onStorage);
  });
  refresh();
  return kept;
}
