import fc from "fast-check";
import { observerFactory } from "../../examples/observer.js";
import type { Property } from "../generated/property.js";
import { code, objectOf, optionalMember } from "./syntax.js";
import { varying } from "./varying.js";

const accessor = fc.constantFrom(`(() => 1)`, `(() => ({ text: "a" }))`);

export const observer: Property = varying({
  name: "ObserverFactory",
  scope: { observerFactory },
  declarations: `
import type { ObserverFactory } from "type-anatomy/observer";
declare const observerFactory: ObserverFactory;`,
  calls: code`
const subject = observerFactory(${objectOf(optionalMember("dataAccessor", accessor))});
const result: Parameters<Parameters<typeof subject.observe>[0]>[] = [];
subject.observe((...given: unknown[]) => result.push(given as never));
await subject.trigger();`,
});
