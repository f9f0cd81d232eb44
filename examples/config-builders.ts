import type {
  ConfigArrayBuilder,
  ConfigBuilders,
  DefineConfig,
} from "type-anatomy/config";
import {
  fail,
  readAll,
  resultOf,
  type Plan,
  type Slot,
  type Values,
} from "./config-builders/plan.js";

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

/** `isParsed` says which values other than text a source may give as they are. */
function start<Value>(
  parse: (raw: string, separator: string) => Value,
  isParsed: (raw: unknown) => boolean = () => false,
): Chain<Value, false, "env"> {
  return new Chain({
    parse: (raw, separator) => {
      if (typeof raw === "string") return parse(raw, separator);
      return isParsed(raw) ? raw : fail("has the wrong type");
    },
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
    start(
      (raw) =>
        raw.trim() && Number.isFinite(Number(raw))
          ? Number(raw)
          : fail("is not a number"),
      Number.isFinite,
    ),
  boolean: () =>
    start(
      (raw) =>
        raw === "true" || raw === "false"
          ? raw === "true"
          : fail("is not true or false"),
      (raw) => typeof raw === "boolean",
    ),
  array: () =>
    start(
      (raw, separator) =>
        raw === "" ? [] : raw.split(separator).map((item) => item.trim()),
      (raw) =>
        Array.isArray(raw) && raw.every((item) => typeof item === "string"),
    ),
  json: <Value>() =>
    start(
      (raw) => parseJson(raw) as Value,
      () => true,
    ),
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

export const defineConfig: DefineConfig = ({ sources, schema }) => {
  const read = (): Values => {
    const { values, errors } = readAll(schema, { ...sources });
    return errors.length > 0 ? fail(errors.join("\n")) : values;
  };
  // A loop over names cannot prove a mapped type; the tests do.
  return resultOf(schema, read(), () => void read()) as never;
};
