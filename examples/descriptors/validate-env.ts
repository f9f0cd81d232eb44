import type {
  CheckEnv,
  EnvCheck,
  EnvDescriptor,
  InferEnv,
  Masked,
  ValidateEnv,
} from "type-anatomy/config";
import { Invalid, valueOf } from "./parse.js";

type Descriptors = Record<string, EnvDescriptor>;
type Source = Record<string, string | undefined>;

function check(
  descriptors: Descriptors,
  source: Source = {},
): EnvCheck<Descriptors> {
  const values: Record<string, unknown> = {};
  const errors: { variable: string; message: string }[] = [];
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
  throw new Error(
    errors.map(({ variable, message }) => `${variable} ${message}`).join("\n"),
  );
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
