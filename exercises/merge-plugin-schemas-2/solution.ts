export type Owners<Plugins extends readonly { id: string; schema: object }[]> =
  {
    [Plugin in Plugins[number] as keyof Plugin["schema"]]: Plugin["id"];
  };
