export type Getters<Schema> = { [name: string]: (this: Schema) => unknown };
