export declare function machine<State extends string>(config: {
  states: readonly State[];
  initial: State;
  next?: (state: string) => State;
}): State;
