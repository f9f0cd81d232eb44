export type Owners<Plugins extends readonly { id: string; schema: object }[]> =
  Plugins[number]["schema"];
