export type ToList<Value> = [Value];
