export type Accepting<Handlers, Value> = keyof Handlers;
