/** `undefined` is a missing value. A box may hold an `undefined` result. */
export type Slot = { readonly value: unknown } | undefined;

/** All that a chain has said, as plain data. */
export interface Plan {
  readonly parse: (raw: unknown, separator: string) => unknown;
  readonly steps: readonly ((slot: Slot) => Slot)[];
  readonly source: string;
  readonly separator: string;
  readonly required: boolean;
  readonly sensitive: boolean;
}

export type Values = Record<string, unknown>;
export type Sources = Readonly<Record<string, object | undefined>>;

export function fail(message: string): never {
  throw new Error(message);
}

function plansOf(schema: object): [string, Plan][] {
  const chains = Object.entries(schema as Record<string, { plan: Plan }>);
  return chains.map(([name, { plan }]) => [name, plan]);
}

function readVariable(plan: Plan, raw: unknown): unknown {
  const parsed =
    raw === undefined ? undefined : { value: plan.parse(raw, plan.separator) };
  const slot = plan.steps.reduce<Slot>((last, step) => step(last), parsed);
  return !slot && plan.required ? fail("is required") : slot?.value;
}

/** Reads every variable. One that has a fault is left out of the values. */
export function readAll(
  schema: object,
  given: Sources,
): { values: Values; errors: string[] } {
  const sources: Sources = { ...given, env: given.env ?? process.env };
  const values: Values = {};
  const errors: string[] = [];
  for (const [name, plan] of plansOf(schema)) {
    try {
      // A source that was left out on a condition has no values.
      const source = sources[plan.source] ?? {};
      values[name] = readVariable(plan, Reflect.get(source, name));
    } catch (error) {
      errors.push(
        `${name} ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  }
  return { values, errors };
}

/** The values, with the three methods beside them. */
export function resultOf(
  schema: object,
  values: Values,
  validate: () => unknown,
): object {
  return Object.freeze({
    ...values,
    toObject: () => ({ ...values }),
    validate,
    print() {
      for (const [name, { sensitive }] of plansOf(schema)) {
        console.log(`${name} =`, sensitive ? "********" : values[name]);
      }
    },
  });
}
