export type Moves<State, Whole = State> = State extends unknown
  ? [State, Exclude<Whole, State>]
  : never;
