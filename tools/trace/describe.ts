import { deferredOn } from "./deferred.js";
import { limitOf } from "./limit.js";
import { quarryOf } from "./origin/quarry.js";
import type { Site } from "./site.js";
import { labelOf, sourceOf } from "./source.js";
import type { Path, Step } from "./step.js";
import { listed } from "./words.js";

/** A site as plain data. */
export function describe(site: Site, path: Path): Step {
  return site.work(() => {
    const { session, place, shape, type } = site;
    const { internals, libraries, values } = session;
    const value = values.of(type);
    const { deferredOn: known, ...facts } = shape.facts();
    const waitsFor =
      known ??
      (internals.isGenericType(type) ? deferredOn(internals, [type]) : []);
    // Only the step that waits says so, and not each step above it.
    const isWaiting =
      waitsFor.length > 0 &&
      !site.parts.some(({ place }) => place.role === "result");
    const caption =
      typeof place.caption === "function" ? place.caption() : place.caption;
    const limit = limitOf(site);
    const rules = shape.rules?.() ?? [];
    const holds = value.is ? undefined : quarryOf(site)?.is;
    const library = libraries.of(place.node);
    const isEntry = site.parent?.isOwn;
    return {
      path,
      kind: shape.kind,
      role: place.role,
      ...(caption !== undefined && { caption }),
      label: labelOf(site),
      value,
      ...facts,
      ...(waitsFor.length > 0 && { deferredOn: waitsFor }),
      ...(isWaiting && {
        explanation: `${facts.explanation} It is deferred until ${listed(waitsFor)} ${waitsFor.length > 1 ? "are" : "is"} known.`,
        notable: true,
      }),
      ...(place.role === "member" &&
        value.is === "never" && { vanished: true }),
      ...(limit && { limit }),
      ...(rules.length > 0 && { rules }),
      ...(holds && { holds }),
      ...(library && isEntry && { library }),
      ...(place.aside?.() && { aside: true }),
      source: sourceOf(site),
      childCount: site.children.length,
    };
  });
}
