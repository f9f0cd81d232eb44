import { defineAsyncComponent, h, type FunctionalComponent } from "vue";

const Failed: FunctionalComponent = () =>
  h(
    "p",
    { class: "live-notice", role: "alert" },
    "The tracer could not be downloaded. Check your connection and reload.",
  );
Failed.inheritAttrs = false;

/**
 * VitePress joins every imported style sheet into the one that each page
 * loads. Imported as text, this one is a download of its own.
 */
async function loadStyles(): Promise<void> {
  const rules = await import("../styles/trace.css?inline");
  const sheet = document.createElement("style");
  sheet.textContent = rules.default;
  document.head.append(sheet);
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
