import type { EnvDescriptor } from "type-anatomy/config";

/** What is wrong with one variable. */
export class Invalid extends Error {}

function demand(holds: boolean, message: string): void {
  if (!holds) throw new Invalid(message);
}

function parseNumber(
  { type, min = -Infinity, max = Infinity }: EnvDescriptor,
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

function parseText(descriptor: EnvDescriptor, raw: string): string {
  const { type, pattern, minLength = 0, maxLength = Infinity } = descriptor;
  const members = descriptor.enum ?? descriptor.values ?? [raw];
  demand(members.includes(raw), `must be one of ${members.join(", ")}`);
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

function parseByType(descriptor: EnvDescriptor, raw: string): unknown {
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

function parse(descriptor: EnvDescriptor, raw: string): unknown {
  const value = parseByType(descriptor, raw);
  return descriptor.transform ? descriptor.transform(raw) : value;
}

/** The value of one variable. It throws `Invalid` if there can be none. */
export function valueOf(
  descriptor: EnvDescriptor,
  raw: string | undefined,
): unknown {
  const given = raw ?? descriptor.default;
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
