export type Getters<Schema> = Record<string, () => Schema>;
