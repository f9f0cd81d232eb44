/**
 * Intersect this with a parameter's type to infer the argument a second time,
 * whole. An optional property, `server?: Server`, hides from `Server` that the
 * value may be `undefined` or left out, and `Argument` still shows it.
 *
 * The compiler infers into both branches of a conditional. The first is never
 * taken, so this is `unknown`, and changes nothing that the parameter accepts.
 */
export type Capture<Argument> = [Argument, 0] extends [unknown, 1]
  ? Argument
  : unknown;

/**
 * `Argument` is `unknown` when a caller writes the type arguments out. `Record`
 * requires the key, and `{}` refuses `undefined` and `null`.
 */
type TestGiven<Argument, Key extends string, Then, Else, Value> = [
  Argument,
] extends [Record<Key, {} | Value>]
  ? Then
  : unknown extends Argument
    ? Then
    : Else;

/**
 * `Then` if the captured `Argument` is certain to have a value at `Key`, and
 * `Else` if it may lack one. Pass the type that was inferred for the property
 * as `Value`, and the answer comes at once where that is a type parameter.
 *
 * An alias that only forwards loses its name. So in generic code a consumer's
 * declarations spell the test out, and need no import of this private file.
 */
export type IfGiven<
  Argument,
  Key extends string,
  Then,
  Else,
  Value = never,
> = TestGiven<Argument, Key, Then, Else, Value>;

export {};
