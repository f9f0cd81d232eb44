type Arguments<Accessor> = Accessor extends () => infer Data
  ? [data: Data]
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
