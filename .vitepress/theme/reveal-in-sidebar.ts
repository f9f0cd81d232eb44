import { onContentUpdated } from "vitepress";

function reveal(): void {
  const sidebar = document.querySelector(".VPSidebar");
  const item = sidebar?.querySelector(".is-active > .item");
  if (!sidebar || !item) return;
  const frame = sidebar.getBoundingClientRect();
  const { top, bottom } = item.getBoundingClientRect();
  // The site's title covers the top of the sidebar.
  const covered = parseFloat(getComputedStyle(sidebar).paddingTop);
  if (top >= frame.top + covered && bottom <= frame.bottom) return;
  // Not `scrollIntoView`, which would also move where Tab starts from.
  sidebar.scrollTop += top - frame.top - frame.height / 2;
}

/** Scrolls the sidebar to the current page, if that is out of sight. */
export function useRevealInSidebar(): void {
  // A frame later, the sidebar has marked the page and opened its group.
  onContentUpdated(() => requestAnimationFrame(reveal));
}
