type Plugin = { id: string; schema: object };

type Keys<Each extends Plugin> = Each extends unknown
  ? keyof Each["schema"]
  : never;

type Ids<Each extends Plugin, Key> = Each extends unknown
  ? Key extends keyof Each["schema"]
    ? Each["id"]
    : never
  : never;

export type Owners<Plugins extends readonly Plugin[]> = {
  [Key in Keys<Plugins[number]>]: Ids<Plugins[number], Key>;
};
