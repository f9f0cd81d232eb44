export type PickByValue<Shape, Value> = {
  [Key in keyof Shape as Value extends Shape[Key] ? Key : never]: Shape[Key];
};
