export type { KeysOfTypes } from "./keys-of-types.js";
export type { MergePluginSchemas } from "./merge-plugin-schemas.js";
export type { Methods } from "./methods.js";
export type { ResolvedMethods } from "./resolved-methods.js";
export type { UnionToArray } from "./union-to-array.js";
