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
