import type { Offer } from "./offers.js";

const ofDives = {
  "config-builders": "ConfigBuilders InferConfig DefineConfig",
  "env-descriptors": "ValidateEnv InferEnv EnvDescriptor",
  fields:
    "FieldBuilders DefineEntity InferRecord CreateInput ReadableBy WritableBy SearchOptions SearchResult",
  http: "TypedFetch RouteParams MatchesGlob DefineInterceptors",
  "keys-of-types": "KeysOfTypes Entity",
  methods: "Methods MethodsContext",
  observer: "ObserverFactory ObserverSubject ObserverConfig",
  "plugin-chain": "CreatePlugin CreateEnv",
  services: "ServiceContainer DependencyCycle",
};

/** Scripts hold these addresses, so they are served whatever the pages offer. */
export const releasedSets: readonly Offer[] = Object.entries(ofDives).map(
  ([page, names]) => ({ id: `deep-dives/${page}`, names: names.split(" ") }),
);
