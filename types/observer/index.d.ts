export type { ObserverConfig } from "./observer-config.js";
export type { ObserverFactory } from "./observer-factory.js";
export type { ObserverSubject } from "./observer-subject.js";
