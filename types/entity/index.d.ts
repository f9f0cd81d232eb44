export type { Entity } from "./entity.js";
export type { EntitySchema } from "./entity-schema.js";
export type { KeysOfTypes } from "./keys-of-types.js";
export type { Methods } from "./methods.js";
export type { MethodsContext } from "./methods-context.js";
export type { Model } from "./model.js";
export type { PrototypeMethods, SyncKey } from "./prototype-methods.js";
export type { ResolvedMethods } from "./resolved-methods.js";
