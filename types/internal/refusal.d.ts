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
