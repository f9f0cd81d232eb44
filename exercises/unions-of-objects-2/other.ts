export type PickEach<Union, Keys extends PropertyKey> = {
  [Key in keyof Union as Extract<Key, Keys>]: Union[Key];
};
