export type Payloads<Union extends { kind: string }> = {
  [
    Each in Union as Each extends { payload: unknown } ? Each["kind"] : never
  ]: Each extends { payload: infer Payload } ? Payload : never;
};
