import type { Binding, Step, Value } from "../../../tools/trace/step.js";

/** One line in the list of what a step worked with. */
export interface Fact {
  readonly name: string;
  /** Set if the name is code, and not a word of ours. */
  readonly isCode?: boolean;
  readonly value?: Value;
  readonly note?: string | undefined;
}

const notes = {
  default: "by default",
  inference: "inferred",
  constraint: "its constraint",
  nothing: "no candidate",
};

const factOf = ({ name, value, by }: Binding): Fact => ({
  name,
  isCode: true,
  value,
  note: by && notes[by],
});

export function factsOf(step: Step): Fact[] {
  const { test, key, deferredOn } = step;
  const facts = [...(step.arguments ?? []), ...(step.operands ?? [])].map(
    factOf,
  );
  if (test) {
    facts.push(
      { name: "Left side", value: test.left },
      { name: "Right side", value: test.right },
      ...test.infers.map(({ name, value }) =>
        factOf({ name: `infer ${name}`, value }),
      ),
    );
  }
  if (key) {
    facts.push(
      { name: "Key", value: key.from },
      key.to
        ? { name: "New key", value: key.to }
        : { name: "New key", note: "None: the key is dropped." },
    );
    if (key.to) {
      facts.push({
        name: "Modifiers",
        note: key.modifiers.join(", ") || "none",
      });
    }
  }
  if (deferredOn)
    facts.push({ name: "Waits for", note: deferredOn.join(", ") });
  return facts;
}
