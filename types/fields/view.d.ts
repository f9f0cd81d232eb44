import type { Flatten } from "../internal/flatten.js";

type ValueOf<State> = State extends { value: infer Value } ? Value : never;

/**
 * A word, because `true` and `false` both extend `boolean`: compared as they
 * are, all keys would be optional.
 */
type KeyPresence<Presence> = true extends Presence
  ? false extends Presence
    ? "optional"
    : "required"
  : "absent";

type ValuesWhere<States, Is extends Record<keyof States, unknown>, Wanted> = {
  [
    Name in keyof States as KeyPresence<Is[Name]> extends Wanted ? Name : never
  ]: ValueOf<States[Name]>;
};

/**
 * The values of some columns. A presence of `true` makes a key required, `false`
 * leaves it out, and `boolean`, which is "maybe", makes it optional.
 */
export type View<States, Is extends Record<keyof States, unknown>> = Flatten<
  ValuesWhere<States, Is, "required"> &
    Partial<ValuesWhere<States, Is, "optional">>
>;

export {};
