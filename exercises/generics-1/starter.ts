export type ValueOf<Shape> = keyof Shape;
