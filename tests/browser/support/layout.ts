import type { Page } from "playwright-core";

/** What widens the page, or is cut off at its edge with no way to scroll to it. */
export function overflowOf(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const { clientWidth, scrollWidth } = document.documentElement;
    const isOutside = (element: Element): boolean => {
      const { left, right, width } = element.getBoundingClientRect();
      return width > 1 && (left < -1 || right > clientWidth + 1);
    };
    const scrolls = (element: Element | null): boolean =>
      element !== null &&
      (/auto|scroll/.test(getComputedStyle(element).overflowX) ||
        scrolls(element.parentElement));
    const outside = [...document.querySelectorAll(".vp-doc *")]
      .filter((element) => element.checkVisibility() && isOutside(element))
      .filter(
        (element) =>
          element.matches(".twoslash-result, .twoslash-error") ||
          !scrolls(element.parentElement),
      )
      .map((element) => element.outerHTML.slice(0, 120));
    return scrollWidth > clientWidth
      ? [`The page is ${scrollWidth} px wide.`, ...outside]
      : outside;
  });
}

/** The results and errors that lie over code, or that are cut short. */
export function misplacedNotesOf(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll(".twoslash-result, .twoslash-error")]
      .filter((note) => {
        const box = note.getBoundingClientRect();
        const lines = note.closest("pre")?.querySelectorAll(".line") ?? [];
        const covers = [...lines].some((line) => {
          const { top, bottom } = line.getBoundingClientRect();
          return top < box.bottom && bottom > box.top;
        });
        const isCut =
          note.scrollWidth > note.clientWidth + 1 ||
          note.scrollHeight > note.clientHeight + 1;
        return covers || isCut;
      })
      .map((note) => note.textContent),
  );
}
