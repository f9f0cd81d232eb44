export type Payloads<Union extends { kind: string }> = {
  [Each in Union as Each["kind"]]: Each extends { payload: infer Payload }
    ? Payload
    : never;
};
