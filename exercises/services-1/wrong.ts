// Forgets the earlier names at each `set`.
export interface Store<Values = {}> {
  set<Name extends string, Value>(
    name: Name,
    value: Value,
  ): Store<Record<Name, Value>>;
  get<Name extends keyof Values>(name: Name): Values[Name];
}
