// Is not tail-recursive, so it fails on 100 members.
/** One member of a union. Which one is up to the compiler. */
type OneOf<Union> = (
  Union extends unknown ? (take: () => Union) => void : never
) extends (take: infer All) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never;

type Peeled<Union> = [Union] extends [never]
  ? []
  : [unknown, ...Peeled<Exclude<Union, OneOf<Union>>>];

export type Size<Union> = Peeled<Union>["length"];
