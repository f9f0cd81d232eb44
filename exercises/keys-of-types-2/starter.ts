export type Repeated<Models extends readonly object[]> = keyof Models[number];
