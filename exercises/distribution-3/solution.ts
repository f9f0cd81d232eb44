type Pairs<From, To> = To extends unknown ? [From, To] : never;

export type Moves<State, Whole = State> = State extends unknown
  ? Pairs<State, Exclude<Whole, State>>
  : never;
