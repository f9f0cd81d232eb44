type Keys<Union> = Union extends unknown ? keyof Union : never;

type Takers<Union, Key> = Union extends unknown
  ? Key extends keyof Union
    ? (value: Union[Key]) => void
    : never
  : never;

export type Combine<Union> = {
  [Key in Keys<Union>]: Takers<Union, Key> extends (value: infer All) => void
    ? All
    : never;
};
