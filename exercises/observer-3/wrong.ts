// Distributes over the result, and gives no argument for a `null` in it.
type Arguments<Accessor> = Accessor extends () => infer Data
  ? Data extends null
    ? []
    : [data: Data]
  : [];

export type CreateBus = <
  Accessors extends Record<string, (() => unknown) | null>,
>(
  accessors: Accessors,
) => {
  on<Action extends keyof Accessors>(
    action: Action,
    observer: (...args: Arguments<Accessors[Action]>) => void,
  ): void;
};
