type Intersect<Union> = (
  Union extends unknown ? (member: Union) => void : never
) extends (member: infer All) => void
  ? All
  : never;

type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Combine<Union> = Prettify<Intersect<Union>>;
