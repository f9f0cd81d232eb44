export type { DependencyCycle } from "./dependency-cycle.js";
export type { ManagedContainer } from "./managed-container.js";
export type { ServiceContainer } from "./service-container.js";
export type { ServiceOptions } from "./service-options.js";
export type { WithServices } from "./with-services.js";
export type { WithTags } from "./with-tags.js";
