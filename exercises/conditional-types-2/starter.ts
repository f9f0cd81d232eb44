export type Kind<Value> = Value extends object ? "object" : "primitive";
