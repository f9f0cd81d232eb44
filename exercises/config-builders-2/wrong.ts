// Lets a default be `undefined`, which leaves the variable absent.
export interface Variable<Value, Present extends boolean> {
  readonly state: { value: Value; present: Present };
  required(): Variable<Value, true>;
  default(value?: Value): Variable<Value, true>;
  transform<Result>(
    convert: (value: Value) => Result,
  ): Variable<Result, Present>;
  describe(text: string): this;
}
