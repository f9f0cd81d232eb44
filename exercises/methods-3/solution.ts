type Results<Getters> = {
  readonly [Name in keyof Getters]: Getters[Name] extends () => infer Result
    ? Result
    : never;
};

export interface StoreConfig<Data, Getters, Actions> {
  data: Data;
  getters: Getters & ThisType<Readonly<Data>>;
  actions: Actions & ThisType<Data & Results<Getters> & Actions>;
}
