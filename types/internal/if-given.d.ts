/**
 * Intersect this with a parameter's type to infer the argument a second time,
 * whole. An optional property, `server?: Server`, hides from `Server` that the
 * value may be `undefined` or left out, and `Argument` still shows it.
 *
 * The compiler infers into both branches of a conditional. The first is never
 * taken, so this is `unknown`, and changes nothing that the parameter accepts.
 */
export type Capture<Argument> = [Argument] extends [never] ? Argument : unknown;

/** `Argument` is `unknown` when a caller writes the type arguments out. */
type TestGiven<Argument, Key extends string, Then, Else> = [Argument] extends [
  Record<Key, {}>,
]
  ? Then
  : unknown extends Argument
    ? Then
    : Else;

/**
 * `Then` if the captured `Argument` is certain to have a value at `Key`, and
 * `Else` if it may lack one.
 *
 * An alias that only forwards loses its name. So in generic code a consumer's
 * declarations spell the test out, and need no import of this private file.
 */
export type IfGiven<Argument, Key extends string, Then, Else> = TestGiven<
  Argument,
  Key,
  Then,
  Else
>;

export {};
