import { defineAsyncComponent, h, type FunctionalComponent } from "vue";
import { addStyles } from "../styles/add.js";

const Failed: FunctionalComponent = () =>
  h(
    "p",
    { class: "live-notice", role: "alert" },
    "The tracer could not be downloaded. Check your connection and reload.",
  );
Failed.inheritAttrs = false;

async function loadStyles(): Promise<void> {
  addStyles((await import("../styles/trace.css?inline")).default);
}

/** The trace panel, which is downloaded when it is first shown. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-assignment -- ESLint cannot read the type of a `.vue` file.
export const TracePanel = defineAsyncComponent({
  loader: () =>
    Promise.all([import("./TracePanel.vue"), loadStyles()]).then(
      // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- The same `.vue` file.
      ([panel]) => panel,
    ),
  errorComponent: Failed,
});
