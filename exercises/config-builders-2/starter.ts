export interface Variable<Value, Present extends boolean> {
  readonly state: { value: Value; present: Present };
  required(): Variable<Value, Present>;
  default(value: unknown): Variable<Value, Present>;
  transform(convert: (value: Value) => unknown): Variable<Value, Present>;
  describe(text: string): Variable<Value, Present>;
}
