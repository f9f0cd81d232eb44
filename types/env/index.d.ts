export type { MergePluginSchemas } from "./merge-plugin-schemas.js";
