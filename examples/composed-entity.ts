import type { Entity, KeysOfTypes, Model } from "type-anatomy";

/** Makes one model's value, with its name in both places. */
export function model<Name extends string, Props extends object>(
  name: Name,
  props: Props,
): Record<Name, { type: Name; props: Props }> {
  // A computed key is typed as an index signature.
  return { [name]: { type: name, props } } as ReturnType<
    typeof model<Name, Props>
  >;
}

/**
 * Composes an entity of models that have one name each, as the convention is.
 * A name that is given twice is refused: the types intersect the two models,
 * but only one value could be kept.
 */
export function compose<Models extends readonly Model[]>(
  ...parts: Models
): Entity<Models> {
  const names = parts.map((part) => {
    const [name, ...others] = Object.keys(part);
    if (name === undefined || others.length > 0) {
      throw new TypeError("A model has exactly one key: its name.");
    }
    return name;
  });
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) {
    throw new TypeError(`The model "${repeated}" is given twice.`);
  }
  return {
    types: names as KeysOfTypes<Models>,
    models: Object.assign({}, ...parts) as Entity<Models>["models"],
  };
}

/** The entity as it is stored: with an id, and the times filled in. */
export function stamp<Draft extends Entity<any>>(
  entity: Draft,
  nowMs: number,
): Draft & { id: string; createTimeMs: number; updateTimeMs: number } {
  return {
    ...entity,
    id: entity.id ?? crypto.randomUUID(),
    createTimeMs: entity.createTimeMs ?? nowMs,
    updateTimeMs: nowMs,
  };
}
