// A verdict on an argument is `"ok"`, or the message that refuses it.

/**
 * Intersect this with a parameter's type. The verdict `"ok"` leaves that type
 * alone, and any other makes the argument an error that quotes the verdict.
 * A `Demand` with the argument's own keys moves the error onto a property.
 *
 * It is a lookup because nothing is assignable to an unresolved conditional,
 * whereas an unresolved index is judged by its constraint. Generic code passes
 * if the verdict distributes over its type parameter and the constraint is ok.
 */
export type Refusal<Verdict, Demand = { error: Verdict }> = {
  ok: unknown;
  refused: Demand;
}[Verdict extends "ok" ? "ok" : "refused"];

/**
 * The messages among several verdicts, or `"ok"` if there are none. `Refusal`
 * passes a union in which any verdict is `"ok"`, so a verdict that distributes
 * goes through this first. Generic code is still judged by its constraint.
 */
export type Strictest<Verdict, All = Verdict> = Verdict extends "ok"
  ? [All] extends ["ok"]
    ? "ok"
    : never
  : Verdict;

/**
 * No value has this type, and an error prints its name with the verdict. It is
 * a union because the compiler then stops at one line, where it would otherwise
 * describe the rejected value again.
 */
export type Refused<Verdict> =
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- An unused parameter would be printed by its name.
  { error: Verdict & never } | { refused: never };

/**
 * `Then`, unless a verdict has a message. Unlike `Refusal`, it lets generic code
 * pass whatever its constraint: a `Record` whose keys are not known yet counts
 * as empty, so a value has to fit `Then` alone.
 */
export type IfOk<Verdict, Then, Else = Refused<Verdict>> = [
  Record<[Verdict] extends ["ok"] ? never : "refused", true>,
] extends [{ refused?: false }]
  ? Then
  : Else;
