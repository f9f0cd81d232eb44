export type ToList<Value> = [Value] extends [ReadonlyArray<unknown>]
  ? Value
  : [item: Value];
