export type { ActionBuilder } from "./action-builder.js";
export type { AnyEntity } from "./any-entity.js";
export type { AppEntity } from "./app-entity.js";
export type { CreateInput } from "./create-input.js";
export type { DefineEntity, EntityFields } from "./define-entity.js";
export type { EntityDefinition } from "./entity-definition.js";
export type { EntityName } from "./entity-name.js";
export type { Field } from "./field.js";
export type { FieldBuilders, HasManyField } from "./field-builders.js";
export type {
  FieldPolicy,
  PolicyContext,
  PolicyRole,
  PolicyUser,
} from "./field-policy.js";
export type { InferRecord } from "./infer-record.js";
export type { ReadableBy } from "./readable-by.js";
export type { SearchOptions } from "./search-options.js";
export type { SearchResult } from "./search-result.js";
export type { WritableBy } from "./writable-by.js";
