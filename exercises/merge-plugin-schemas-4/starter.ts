export type Overridden<
  Plugins extends readonly { id: string; schema: object }[],
> = Plugins[number]["id"][];
