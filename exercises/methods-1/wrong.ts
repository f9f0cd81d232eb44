// Allows only getters of numbers.
export type Getters<Schema> = Record<string, (this: Schema) => number>;
