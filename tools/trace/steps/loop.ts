import { firstRounds } from "../runaways.js";
import type { Site } from "../site.js";
import { counted } from "../words.js";
import { useAt, type Use } from "./alias.js";

/** A type can dodge the compiler's limit of 1,000 rounds, but not by this much. */
const mostRounds = 20_000;

/** To evaluate a round's last call runs all later rounds again, which only a short loop can afford. */
const mostEvaluated = 100;

/** The use of `symbol` that `body` ends in, if it ends in one. */
function nextUse(body: Site, { symbol }: Use): Use | undefined {
  let last = body;
  while (last.shape.tail) last = last.shape.tail;
  const use = last.shape.kind === "next" ? useAt(last) : undefined;
  return use?.symbol === symbol ? use : undefined;
}

/**
 * A loop, if the alias's body ends in a call of the same alias. Each such call
 * is a round beside the first, where a plain tree would nest it ever deeper.
 */
export function loopOf(first: Use, firstBody: Site): Site | undefined {
  if (!nextUse(firstBody, first)) return undefined;
  const { site, symbol, parameters } = first;
  const { internals, runaways } = site.session;
  // Every round has the loop's value. Asking each would run the rest again.
  const evaluate = (): typeof site.type => site.type;

  function roundOf(loop: Site, use: Use, number: number): Site {
    return loop.part({
      role: "row",
      node: use.site.place.node,
      caption: `round ${number}`,
      label: () => symbol.name,
      evaluate,
      open(round) {
        const body = use === first ? firstBody : use.body(round, first.loops);
        body.parent = round;
        return {
          kind: "round",
          tail: body,
          parts: () => [body],
          facts: () => ({
            explanation: nextUse(body, use)
              ? `This round ends by calling \`${symbol.name}\` again.`
              : "This is the last round. Its value is the value of the whole loop.",
            arguments: use.bindings(),
          }),
        };
      },
    });
  }

  return site.part({
    role: "result",
    node: firstBody.place.node.parent,
    label: () => symbol.name,
    caption: "loop",
    evaluate,
    open(loop) {
      const ranAway = internals.isErrorType(site.type) && runaways.happened;
      const most = ranAway ? firstRounds : mostRounds;
      const rounds: Site[] = [];
      let use: Use | undefined = first;
      while (use && rounds.length < most) {
        const round = roundOf(loop, use, rounds.length + 1);
        rounds.push(round);
        use = nextUse(round, use);
      }
      const length = use
        ? `These are its first ${counted(rounds.length, "round")}.`
        : `It takes ${counted(rounds.length, "round")}.`;
      const last = use ? undefined : rounds.at(-1);
      for (const round of last ? rounds.slice(0, -mostEvaluated) : []) {
        for (let { tail } = round.shape; tail; { tail } = tail.shape)
          tail.assume(site.type);
      }
      return {
        kind: "loop",
        tail: last,
        parts: () => rounds,
        // A loop that ran away has no last round. Its first leads to the error.
        feeders: () => (last ? [last] : rounds.slice(0, 1)),
        facts: () => ({
          explanation: `\`${symbol.name}\` ends by calling itself with new arguments, so it runs like a loop. ${length}`,
          notable: true,
          columns: parameters.map((parameter) => parameter.symbol.name),
        }),
      };
    },
  });
}
