export type { ConfigArrayBuilder } from "./config-array-builder.js";
export type { ConfigBuilder } from "./config-builder.js";
export type { ConfigBuilders } from "./config-builders.js";
export type { ConfigResult } from "./config-result.js";
export type { ConfigSchema } from "./config-schema.js";
export type { DefineConfig } from "./define-config.js";
export type { InferConfig } from "./infer-config.js";
