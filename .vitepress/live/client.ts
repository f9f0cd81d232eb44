import type { Router } from "vitepress";
import type { App } from "vue";
import LivePage from "./page/LivePage.vue";
import "./styles/base.css";

/** The router throws on a stray `%`, which a damaged link may well hold. */
function escapeStrayPercents(): void {
  try {
    decodeURIComponent(location.hash);
  } catch {
    history.replaceState(
      history.state,
      "",
      location.hash.replaceAll("%", "%25"),
    );
  }
}

/**
 * On Back and Forward the router loads the page again, even if only the
 * fragment differs, and that closes every editor. The browser itself restores
 * the scroll position.
 */
function keepPageOnBack(router: Router): void {
  // The page that is shown may be about to give way to this one.
  let latest: string | undefined;
  router.onBeforePageLoad = (href) => {
    const { pathname } = new URL(href, location.href);
    const { path, component } = router.route;
    const isShown = component && pathname === path && pathname === latest;
    latest = pathname;
    return !isShown;
  };
}

export function registerLive(app: App, router: Router): void {
  app.component("LivePage", LivePage);
  if (import.meta.env.SSR) return;
  keepPageOnBack(router);
  escapeStrayPercents();
  for (const event of ["popstate", "hashchange"]) {
    addEventListener(event, escapeStrayPercents, { capture: true });
  }
}
