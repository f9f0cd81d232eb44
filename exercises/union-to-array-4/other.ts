type OneOf<Union> = (
  Union extends unknown ? (take: () => Union) => void : never
) extends (take: infer All) => void
  ? All extends () => infer Member
    ? Member
    : never
  : never;

type List<Union, Done extends unknown[] = []> = [Union] extends [Done[number]]
  ? Done
  : List<Union, [...Done, OneOf<Exclude<Union, Done[number]>>]>;

export type Size<Union> =
  List<Union> extends { length: infer Count } ? Count : never;
