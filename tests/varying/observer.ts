import fc from "fast-check";
import { observerFactory } from "../../examples/observer.js";
import type { Property } from "../generated/property.js";
import {
  code,
  either,
  member,
  objectOf,
  optionalMember,
  quoted,
} from "./syntax.js";
import { varying } from "./varying.js";

const actions = code`["save", ${either(quoted("open", "close"))}]`;
const accessor = fc.constantFrom(`(() => 1)`, `(() => ({ text: "a" }))`);

export const observer: Property = varying({
  name: "ObserverFactory",
  scope: { observerFactory },
  declarations: `
import type { ObserverFactory } from "type-anatomy/observer";
declare const observerFactory: ObserverFactory;`,
  calls: code`
const subject = observerFactory(${objectOf(member("actions", actions), optionalMember("dataAccessor", accessor))});
type Given = Parameters<Parameters<typeof subject.observe>[0]["observer"]>;
const result: Given[] = [];
subject.observe({ action: "save", observer: (...given: unknown[]) => result.push(given as Given) });
await subject.trigger("save");`,
});
