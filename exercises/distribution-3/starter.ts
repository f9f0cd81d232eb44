export type Moves<State> = [State, State];
