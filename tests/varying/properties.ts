import type { Property } from "../generated/property.js";
import { checking, defining, loading, reading, validating } from "./config.js";
import { composedEntity, entityFactory } from "./entity.js";
import { env, factories, plugins } from "./env.js";
import { appTable, table } from "./fields.js";
import { interceptors, routeParams, typedFetch, urlFetch } from "./http.js";
import { observer } from "./observer.js";
import { managed, register, registerMany } from "./services.js";

/** One property or more for each function type. */
export const properties: readonly Property[] = [
  entityFactory,
  composedEntity,
  observer,
  register,
  registerMany,
  managed,
  table,
  appTable,
  typedFetch,
  urlFetch,
  interceptors,
  routeParams,
  env,
  plugins,
  factories,
  validating,
  checking,
  reading,
  defining,
  loading,
];
