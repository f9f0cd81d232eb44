export interface Variable<Value, Present extends boolean> {
  readonly state: { value: Value; present: Present };
  required: () => Variable<Value, true>;
  default: (value: Value) => Variable<Value, true>;
  transform: <Next>(convert: (value: Value) => Next) => Variable<Next, Present>;
  describe<Self>(this: Self, text: string): Self;
}
