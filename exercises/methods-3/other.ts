type Results<Getters> = Readonly<{
  [Name in keyof Getters]: Getters[Name] extends (
    ...args: never
  ) => infer Result
    ? Result
    : never;
}>;

export type StoreConfig<Data, Getters, Actions> = {
  data: Data;
  getters: ThisType<{ readonly [Key in keyof Data]: Data[Key] }> & Getters;
  actions: Actions;
} & ThisType<Actions & Data & Results<Getters>>;
