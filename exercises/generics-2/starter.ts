export type Result<Value, Reason = unknown> = { ok: true; value: Value };
