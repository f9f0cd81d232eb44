// Gives every key the ids of all plugins.
export type Owners<Plugins extends readonly { id: string; schema: object }[]> =
  {
    [
      Plugin in Plugins[number] as keyof Plugin["schema"]
    ]: Plugins[number]["id"];
  };
