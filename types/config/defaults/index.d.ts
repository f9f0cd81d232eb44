export type { DiscriminatedDefaults } from "./discriminated-defaults.js";
