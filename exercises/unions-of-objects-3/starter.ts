export type Payloads<Union extends { kind: string }> = {};
