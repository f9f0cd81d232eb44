export type Result<Value, Reason extends Error = Error> =
  { ok: true; value: Value } | { ok: false; reason: Reason };
