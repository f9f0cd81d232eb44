export type ToList<Value> = Value extends readonly unknown[] ? Value : [Value];
