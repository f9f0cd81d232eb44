export type Result<Value, Reason extends { message: string } = Error> =
  { ok: true; value: Value } | { ok: false; reason: Reason };
