import type {
  CheckEnv,
  EnvCheck,
  InferEnv,
  Masked,
  ValidateEnv,
} from "type-anatomy/config";
import { Invalid, valueOf, type Descriptor } from "./parse.js";

export type Descriptors = Record<string, Descriptor>;
export type Source = Readonly<Record<string, unknown>>;

export interface Fault {
  readonly variable: string;
  readonly message: string;
}

/** Every fault of an environment, with a line of the message for each. */
export class EnvError extends Error {
  constructor(readonly errors: readonly Fault[]) {
    super(
      errors
        .map(({ variable, message }) => `${variable} ${message}`)
        .join("\n"),
    );
  }
}

export function check(
  descriptors: Descriptors,
  source: Source = process.env,
): EnvCheck<Descriptors> {
  const values: Record<string, unknown> = {};
  const errors: Fault[] = [];
  for (const [variable, descriptor] of Object.entries(descriptors)) {
    try {
      values[variable] = valueOf(descriptor, source[variable]);
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      errors.push({ variable, message: error.message });
    }
  }
  return errors.length === 0
    ? { valid: true, values }
    : { valid: false, values, errors };
}

function validate(descriptors: Descriptors, source?: Source): object {
  const { valid, values, errors } = check(descriptors, source);
  if (valid) return values;
  throw new EnvError(errors);
}

export const checkEnv = check as CheckEnv;
export const validateEnv = validate as ValidateEnv;

export function mask<Set extends Descriptors>(
  descriptors: Set,
  values: InferEnv<Set>,
): Masked<Set> {
  const entries = Object.entries<unknown>(values).map(([name, value]) => {
    const hide = descriptors[name]?.sensitive === true && value !== undefined;
    return [name, hide ? "***" : value];
  });
  return Object.fromEntries(entries) as Masked<Set>;
}
