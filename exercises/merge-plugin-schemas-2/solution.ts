type Keys<Plugin> = Plugin extends { schema: infer Schema }
  ? keyof Schema
  : never;

export type Owners<Plugins extends readonly { id: string; schema: object }[]> =
  {
    [Plugin in Plugins[number] as Keys<Plugin>]: Plugin["id"];
  };
