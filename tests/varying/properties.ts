import type { Property } from "../generated/property.js";
import { checking, defining, validating } from "./config.js";
import { composedEntity, entityFactory } from "./entity.js";
import { env, factories, plugins } from "./env.js";
import { observer } from "./observer.js";

/** One property or more for each function type. */
export const properties: readonly Property[] = [
  entityFactory,
  composedEntity,
  observer,
  env,
  plugins,
  factories,
  validating,
  checking,
  defining,
];
