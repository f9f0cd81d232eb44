import { defineAsyncComponent, h, type FunctionalComponent } from "vue";

const Failed: FunctionalComponent = () =>
  h(
    "p",
    { class: "live-notice", role: "alert" },
    "The tracer could not be downloaded. Check your connection and reload.",
  );
Failed.inheritAttrs = false;

/** The trace panel, which is downloaded when it is first shown. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-assignment -- ESLint cannot read the type of a `.vue` file.
export const TracePanel = defineAsyncComponent({
  loader: () => import("./TracePanel.vue"),
  errorComponent: Failed,
});
