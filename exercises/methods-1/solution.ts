export type Getters<Schema> = Record<string, (this: Schema) => unknown>;
