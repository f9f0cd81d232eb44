import type { Entity, KeysOfTypes, Model } from "type-anatomy";

/** A name that is one of several gives one of several models. */
type ModelNamed<Name extends string, Props> = Name extends unknown
  ? Record<Name, { type: Name; props: Props }>
  : never;

/** Makes one model's value, with its name in both places. */
export function model<Name extends string, Props extends object>(
  name: Name,
  props: Props,
): ModelNamed<Name, Props> {
  // A computed key is typed as an index signature.
  return { [name]: { type: name, props } } as ModelNamed<Name, Props>;
}

/** `Entity` counts a model that may be absent as present, so none may be. */
type FixedLength<Models extends readonly Model[]> =
  number extends Models["length"]
    ? ["A spread may leave models out. Choose between whole calls instead."]
    : unknown;

/**
 * Composes an entity of models that have one name each, as the convention is.
 * A name that is given twice is refused: the types intersect the two models,
 * but only one value could be kept.
 */
export function compose<Models extends readonly Model[]>(
  ...parts: Models & FixedLength<Models>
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
