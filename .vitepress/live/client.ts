import type { App } from "vue";
import LivePage from "./page/LivePage.vue";
import "./styles/base.css";
import "./styles/editor.css";
import "./styles/exercise.css";
import "./styles/stepper.css";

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

export function registerLive(app: App): void {
  app.component("LivePage", LivePage);
  if (import.meta.env.SSR) return;
  escapeStrayPercents();
  for (const event of ["popstate", "hashchange"]) {
    addEventListener(event, escapeStrayPercents, { capture: true });
  }
}
