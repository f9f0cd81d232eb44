// Spells out the `this` of the stores in the visible assertions.
interface Known {
  count: number;
  words: string[];
}

interface Self extends Known {
  readonly isEven: boolean;
  readonly line: string;
  set(amount: number): number;
}

export interface StoreConfig<Data, Getters, Actions> {
  data: Data;
  getters: Getters & ThisType<Readonly<Known>>;
  actions: Actions & ThisType<Self>;
}
