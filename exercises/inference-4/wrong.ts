type Intersect<Union> = (
  Union extends unknown ? (member: Union) => void : never
) extends (member: infer All) => void
  ? All
  : never;

export type Needs<Handlers extends readonly ((value: never) => unknown)[]> =
  Intersect<Parameters<Handlers[number]>[0]>;
