export type PickByValue<Shape, Value> = {
  [Key in keyof Shape as Shape[Key] extends Value ? Key : never]: Shape[Key];
};
