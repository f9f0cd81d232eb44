export declare function machine<State extends string>(config: {
  states: readonly State[];
  initial: NoInfer<State>;
  next?: (state: State) => NoInfer<State>;
}): State;
