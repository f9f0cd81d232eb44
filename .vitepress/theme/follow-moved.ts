import { onContentUpdated, useRouter } from "vitepress";
import { onMounted } from "vue";

/** Takes an address that names a moved section to that section's new place. */
export function useMovedSections(): void {
  const router = useRouter();
  function follow(): void {
    const link = document.getElementById(location.hash.slice(1));
    const href = link?.matches("a.moved") && link.getAttribute("href");
    // Back would otherwise return here, and be sent forward again.
    if (href) void router.go(href, { replace: true });
  }
  onContentUpdated(follow);
  onMounted(() => {
    addEventListener("hashchange", follow);
  });
}
