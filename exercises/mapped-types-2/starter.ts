export type PickByValue<Shape, Value> = {
  [Key in keyof Shape]: Shape[Key] extends Value ? Shape[Key] : never;
};
