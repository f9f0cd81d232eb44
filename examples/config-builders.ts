import type {
  ConfigArrayBuilder,
  ConfigBuilders,
  DefineConfig,
} from "type-anatomy/config";

/** `undefined` is a missing value. A box may hold an `undefined` result. */
type Slot = { readonly value: unknown } | undefined;

/** All that a chain has said, as plain data. */
interface Plan {
  readonly parse: (raw: string, separator: string) => unknown;
  readonly steps: readonly ((slot: Slot) => Slot)[];
  readonly source: string;
  readonly separator: string;
  readonly required: boolean;
  readonly sensitive: boolean;
}

/** Every call returns a new chain, as its type says, so chains can be shared. */
class Chain<
  Value,
  Present extends boolean,
  Source extends string,
> implements ConfigArrayBuilder<Value, Present, Source> {
  declare readonly "~state": { value: Value; present: Present; source: Source };

  constructor(readonly plan: Plan) {}

  /** The one place where the type arguments are taken on trust. */
  private with<Next>(change: Partial<Plan>): Next {
    return new Chain({ ...this.plan, ...change }) as Next;
  }

  private step<Next>(step: (slot: Slot) => Slot): Next {
    return this.with({ steps: [...this.plan.steps, step] });
  }

  required(): Chain<Value, true, Source> {
    return this.with({ required: true });
  }

  default(value: unknown): Chain<Value, true, Source> {
    // A readonly array is copied, since the variable's type is mutable.
    const fresh = (): unknown => (Array.isArray(value) ? value.slice() : value);
    return this.step((slot) => slot ?? { value: fresh() });
  }

  from<Name extends string>(source: Name): Chain<Value, Present, Name> {
    return this.with({ source });
  }

  transform<Result>(
    convert: (value: Value) => Result,
  ): Chain<Result, Present, Source> {
    return this.step((slot) => slot && { value: convert(slot.value as Value) });
  }

  validate(check: (value: Value) => boolean | string): this {
    return this.step((slot) => {
      const verdict = slot ? check(slot.value as Value) : true;
      if (verdict !== true) fail(verdict || "is not valid");
      return slot;
    });
  }

  sensitive(): this {
    return this.with({ sensitive: true });
  }

  separator(separator: string): this {
    return this.with({ separator });
  }
}

function fail(message: string): never {
  throw new Error(message);
}

function start<Value>(
  parse: (raw: string, separator: string) => Value,
): Chain<Value, false, "env"> {
  return new Chain({
    parse,
    steps: [],
    source: "env",
    separator: ",",
    required: false,
    sensitive: false,
  });
}

function parseJson(raw: string): unknown {
  try {
    return JSON.parse(raw);
  } catch {
    // The parser's own message quotes the text, which may be a secret.
    return fail("is not JSON");
  }
}

export const t: ConfigBuilders = {
  string: () => start((raw) => raw),
  number: () =>
    start((raw) =>
      raw.trim() && Number.isFinite(Number(raw))
        ? Number(raw)
        : fail("is not a number"),
    ),
  boolean: () =>
    start((raw) =>
      raw === "true" || raw === "false"
        ? raw === "true"
        : fail("is not true or false"),
    ),
  array: () =>
    start((raw, separator) =>
      raw === "" ? [] : raw.split(separator).map((item) => item.trim()),
    ),
  json: <Value>() => start((raw) => parseJson(raw) as Value),
  url: () => start((raw) => (URL.canParse(raw) ? raw : fail("is not a URL"))),
  email: () =>
    start((raw) =>
      /^[^@\s]+@[^@\s]+$/.test(raw) ? raw : fail("is not an email address"),
    ),
  enum: (members) =>
    start(
      (raw) =>
        members.find((member) => member === raw) ??
        fail(`is not one of ${members.join(", ")}`),
    ),
};

type Sources = Readonly<Record<string, object | undefined>>;

function readVariable(plan: Plan, raw: unknown): unknown {
  if (raw !== undefined && typeof raw !== "string") fail("is not text");
  const parsed =
    raw === undefined ? undefined : { value: plan.parse(raw, plan.separator) };
  const slot = plan.steps.reduce<Slot>((last, step) => step(last), parsed);
  return !slot && plan.required ? fail("is required") : slot?.value;
}

/** Reads every variable, and reports all the faults at once. */
function readAll(
  plans: ReadonlyMap<string, Plan>,
  sources: Sources,
): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const [name, plan] of plans) {
    try {
      // A source that was left out on a condition has no values.
      const source = sources[plan.source] ?? {};
      values[name] = readVariable(plan, Reflect.get(source, name));
    } catch (error) {
      faults.push(
        `${name} ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  }
  return faults.length > 0 ? fail(faults.join("\n")) : values;
}

export const defineConfig: DefineConfig = ({ sources, schema }) => {
  const chains = Object.entries<{ plan: Plan }>(schema as {});
  const plans = new Map(chains.map(([name, { plan }]) => [name, plan]));
  const given: Sources = { ...sources };
  const read = (): Record<string, unknown> =>
    readAll(plans, { ...given, env: given.env ?? process.env });
  const values = read();
  return Object.freeze({
    ...values,
    toObject: () => ({ ...values }),
    validate: () => void read(),
    print() {
      for (const [name, { sensitive }] of plans) {
        console.log(`${name} =`, sensitive ? "********" : values[name]);
      }
    },
    // A loop over names cannot prove a mapped type; the tests do.
  }) as never;
};
