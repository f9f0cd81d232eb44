import type { EnvDescriptor } from "type-anatomy/config";

export type Descriptor = EnvDescriptor<"wide">;

/** What is wrong with one variable. */
export class Invalid extends Error {}

function demand(holds: boolean, message: string): void {
  if (!holds) throw new Invalid(message);
}

function parseNumber(
  { type, min = -Infinity, max = Infinity }: Descriptor,
  raw: string,
): number {
  const value = Number(raw);
  demand(raw.trim() !== "" && Number.isFinite(value), "must be a number");
  const isPort = Number.isInteger(value) && value >= 0 && value <= 65535;
  demand(type !== "port" || isPort, "must be a port");
  demand(value >= min, `must be at least ${min}`);
  demand(value <= max, `must be at most ${max}`);
  return value;
}

function parseText(descriptor: Descriptor, raw: string): string {
  const { type, pattern, minLength = 0, maxLength = Infinity } = descriptor;
  demand(type !== "url" || URL.canParse(raw), "must be a URL");
  demand(
    type !== "email" || /^[^\s@]+@[^\s@]+$/.test(raw),
    "must be an email address",
  );
  demand(raw.length >= minLength, "is too short");
  demand(raw.length <= maxLength, "is too long");
  demand(!pattern || raw.search(pattern) >= 0, `must match ${String(pattern)}`);
  return raw;
}

function parseJson(raw: string): unknown {
  try {
    return JSON.parse(raw);
  } catch {
    throw new Invalid("must be JSON");
  }
}

function parseByType(descriptor: Descriptor, raw: string): unknown {
  switch (descriptor.type) {
    case "number":
    case "port":
      return parseNumber(descriptor, raw);
    case "boolean":
      demand(raw === "true" || raw === "false", "must be true or false");
      return raw === "true";
    case "date":
      demand(!Number.isNaN(Date.parse(raw)), "must be a date");
      return new Date(raw);
    case "json":
      return parseJson(raw);
    default:
      return parseText(descriptor, raw);
  }
}

/** The member that `raw` spells, or `undefined` if this is no enum. */
function memberOf(descriptor: Descriptor, raw: string): unknown {
  const members = descriptor.enum ?? descriptor.values;
  if (!members) return undefined;
  const found = members.find((member) => String(member) === raw);
  demand(found !== undefined, `must be one of ${members.join(", ")}`);
  return found;
}

function parse(descriptor: Descriptor, raw: string): unknown {
  const member = memberOf(descriptor, raw);
  const value = parseByType(descriptor, raw);
  return descriptor.transform ? descriptor.transform(raw) : (member ?? value);
}

/** A parsed value is written out again, so that it meets the same checks. */
function textOf({ type }: Descriptor, given: unknown): string | undefined {
  if (given === undefined || typeof given === "string") return given;
  if (type === "json") return JSON.stringify(given);
  if (typeof given === "number" || typeof given === "boolean")
    return String(given);
  if (type === "date" && given instanceof Date)
    return Number.isNaN(given.getTime()) ? "" : given.toISOString();
  throw new Invalid("must be text, a number or a boolean");
}

/** The value of one variable. It throws `Invalid` if there can be none. */
export function valueOf(descriptor: Descriptor, raw: unknown): unknown {
  const given = textOf(descriptor, raw) ?? descriptor.default;
  if (given === undefined) {
    demand(descriptor.required === false, "is required");
    return undefined;
  }
  const value = typeof given === "string" ? parse(descriptor, given) : given;
  // Each kind's `validate` takes that kind's value, which is what was parsed.
  const verdict = descriptor.validate?.(value as never) ?? true;
  demand(
    verdict === true,
    typeof verdict === "string" ? verdict : "is not valid",
  );
  return value;
}
