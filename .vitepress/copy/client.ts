import type { App } from "vue";
import CopyTypes from "./CopyTypes.vue";

export function registerCopy(app: App): void {
  app.component("CopyTypes", CopyTypes);
}
