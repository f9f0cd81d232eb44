export type Stages<Graph extends Record<string, string[]>> = [keyof Graph];
