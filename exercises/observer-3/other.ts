export type CreateBus = <
  Accessors extends { [action: string]: (() => unknown) | null },
>(
  accessors: Accessors,
) => {
  on: <Action extends keyof Accessors>(
    action: Action,
    observer: Accessors[Action] extends () => infer Data
      ? (data: Data) => void
      : () => void,
  ) => void;
};
