interface Success<Value> {
  ok: true;
  value: Value;
}

interface Failure<Reason> {
  ok: false;
  reason: Reason;
}

export type Result<Value, Reason extends Record<"message", string> = Error> =
  Failure<Reason> | Success<Value>;
