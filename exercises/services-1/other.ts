export interface Store<Values = {}> {
  set: <Name extends string, Value>(
    name: Name,
    value: Value,
  ) => Store<Omit<Values, Name> & { [Key in Name]: Value }>;
  get: <Name extends keyof Values>(name: Name) => Values[Name];
}
