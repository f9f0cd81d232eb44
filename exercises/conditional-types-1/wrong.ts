export type ToList<Value> = Value extends unknown[] ? Value : [Value];
