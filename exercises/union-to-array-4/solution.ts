/** One member of a union. Which one is up to the compiler. */
type OneOf<Union> = (
  Union extends unknown ? (take: () => Union) => void : never
) extends (take: infer All) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never;

export type Size<Union, Counted extends unknown[] = []> = [Union] extends [
  never,
]
  ? Counted["length"]
  : Size<Exclude<Union, OneOf<Union>>, [...Counted, unknown]>;
