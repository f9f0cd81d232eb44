import type { Property } from "../generated/property.js";
import { composedEntity, entityFactory } from "./entity.js";
import { observer } from "./observer.js";

/** One property or more for each function type. */
export const properties: readonly Property[] = [
  entityFactory,
  composedEntity,
  observer,
];
