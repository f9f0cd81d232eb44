type Intersect<Union> = (
  Union extends unknown ? (member: Union) => void : never
) extends (member: infer All) => void
  ? All
  : never;

export type Combine<Union> = Intersect<Union>;
