export type ValueOf<Shape> = Shape[keyof Shape & string];
