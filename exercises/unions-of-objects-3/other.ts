type Loaded<Union> = Extract<Union, { kind: string; payload: unknown }>;

export type Payloads<Union extends { kind: string }> = {
  [Kind in Loaded<Union>["kind"]]: Extract<
    Loaded<Union>,
    { kind: Kind }
  >["payload"];
};
