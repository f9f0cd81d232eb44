import type { FieldBuilders, FieldPolicy } from "type-anatomy/fields";

/** Takes a value that is being written, and returns it or throws. */
type Step = (value: never, name: string) => unknown;

/** The run-time twin of a `Field`'s type arguments, and the rest of its chain. */
export interface FieldPlan {
  readonly relation?: "belongsTo" | "foreignKey" | "hasMany";
  readonly flags: readonly string[];
  readonly read: FieldPolicy;
  readonly write: FieldPolicy;
  readonly fallback?: unknown;
  readonly note?: string | undefined;
  readonly provider?: string | undefined;
  readonly steps: readonly Step[];
}

function check<Value>(
  test: (value: Value) => boolean,
  fault: string,
  message?: string,
): Step {
  return (value: Value, name: string): Value => {
    if (!test(value)) throw new Error(message ?? `${name} ${fault}`);
    return value;
  };
}

/** One object serves every kind. The types decide which methods are seen. */
function chain(plan: FieldPlan): object {
  const set = (change: Partial<FieldPlan>): object =>
    chain({ ...plan, ...change });
  const flag = (name: string, change: Partial<FieldPlan> = {}): object =>
    set({ flags: [...plan.flags, name], ...change });
  const step = (next: Step): object => set({ steps: [...plan.steps, next] });
  return {
    plan,
    optional: () => flag("optional"),
    default: (fallback: unknown) => flag("default", { fallback }),
    omit: () => flag("omit"),
    unique: () => flag("unique"),
    encrypted: () => flag("encrypted"),
    password: () => flag("password"),
    searchable: () => flag("searchable"),
    embedding: (options?: Pick<FieldPlan, "provider">) =>
      flag("embedding", { provider: options?.provider }),
    instruction: (note?: string) => flag("instruction", { note }),
    readable: (read: FieldPolicy) => set({ read }),
    writable: (write: FieldPolicy) => set({ write }),
    readOnly: () => set({ write: "none" }),
    adminOnly: () => set({ read: "admin", write: "admin" }),
    ownerWritable: () => set({ write: "owner" }),
    trim: () => step((text: string) => text.trim()),
    lower: () => step((text: string) => text.toLowerCase()),
    upper: () => step((text: string) => text.toUpperCase()),
    min: (n: number, message?: string) =>
      step(check((text: string) => text.length >= n, "is too short", message)),
    max: (n: number, message?: string) =>
      step(check((text: string) => text.length <= n, "is too long", message)),
    regex: (pattern: RegExp, message?: string) =>
      step(
        check(
          (text: string) => text.search(pattern) >= 0,
          "does not match",
          message,
        ),
      ),
    url: (message?: string) =>
      step(
        check((text: string) => URL.canParse(text), "is not a URL", message),
      ),
    email: (message?: string) => step(isEmail(message)),
    gt: (n: number, message?: string) =>
      step(check((value: number) => value > n, "is too small", message)),
    gte: (n: number, message?: string) =>
      step(check((value: number) => value >= n, "is too small", message)),
  };
}

function isEmail(message?: string): Step {
  return check(
    (text: string) => /^[^@]+@[^@]+$/.test(text),
    "is not an email address",
    message,
  );
}

/** The one place where a field's type arguments are taken on trust. */
export function start<Field>(plan: Partial<FieldPlan> = {}): Field {
  return chain({
    flags: [],
    read: "everyone",
    write: "everyone",
    steps: [],
    ...plan,
  }) as Field;
}

export const f: FieldBuilders = {
  string: start(),
  text: start(),
  email: start({ steps: [isEmail()] }),
  int: start({ steps: [check(Number.isInteger, "is not an integer")] }),
  float: start(),
  boolean: start(),
  datetime: start(),
  json: start(),
  jsonTyped: () => start(),
  belongsTo: () => start({ relation: "belongsTo" }),
  hasMany: () => start({ relation: "hasMany" }),
};
