import type {
  CheckEnv,
  EnvDescriptor,
  InferEnv,
  Masked,
  MergeDescriptors,
  OptionalDescriptors,
  ReadEnv,
  RequiredDescriptors,
  RequiredKeys,
  SensitiveKeys,
  ValidateEnv,
} from "type-anatomy/config";

type Set = Record<string, EnvDescriptor>;

declare const validateEnv: ValidateEnv;
declare const checkEnv: CheckEnv<false>;
declare const descriptor: EnvDescriptor;
declare function made<Type>(from: unknown, as?: Type): Type;

export const env = validateEnv({
  PORT: { type: "port", default: 3000, validate: (port) => port > 1023 },
  LEVEL: { enum: ["info", "debug"], required: false },
  HOSTS: { transform: (raw) => raw.split(",") },
});

export const port: number = env.PORT;

export const checked = checkEnv({ PORT: { type: "port" } });

export const functions = { validateEnv, checkEnv, descriptor };

export const narrowed = descriptor.type === "port" ? descriptor : undefined;

export function load<const Descriptors extends Set>(descriptors: Descriptors) {
  return validateEnv(descriptors);
}

export function check<const Descriptors extends Set>(descriptors: Descriptors) {
  return checkEnv(descriptors);
}

export function report<Descriptors extends Set>(descriptors: Descriptors) {
  return {
    masked: made<Masked<Descriptors>>(descriptors),
    required: made<RequiredKeys<Descriptors>[]>(descriptors),
    sensitive: made<SensitiveKeys<Descriptors>[]>(descriptors),
  };
}

export function compose<First extends Set, Second extends Set>(
  first: First,
  second: Second,
) {
  const merged = made<
    MergeDescriptors<[OptionalDescriptors<First>, RequiredDescriptors<Second>]>
  >([first, second]);
  return { merged, values: made<InferEnv<typeof merged>>(merged) };
}

// Each of these is generic in one part of its argument.

export const portIf = <Flag extends boolean>(required: Flag) =>
  validateEnv({ PORT: { type: "port", required } });

export const oneOf = <Member extends string>(members: readonly Member[]) =>
  validateEnv({ LEVEL: { enum: members } });

export const valueOf = <Type extends "port" | "date">(type: Type) =>
  validateEnv({ VALUE: { type } }).VALUE;

export const only = <Descriptor extends EnvDescriptor>(VALUE: Descriptor) =>
  validateEnv({ VALUE });

export const checkPortIf = <Flag extends boolean>(required: Flag) =>
  checkEnv({ PORT: { type: "port", required } }).values;

export const maskIf = <Flag extends boolean>(sensitive: Flag) =>
  made<Masked<{ PORT: { type: "port"; sensitive: Flag } }>>(sensitive);

export const maskOnly = <Descriptor extends EnvDescriptor>(VALUE: Descriptor) =>
  made<Masked<{ VALUE: Descriptor }>>(VALUE);

declare const readEnv: ReadEnv<{ dotenv: boolean }>;
declare const loadEnv: ReadEnv<{}, "promise">;
declare const inspectEnv: ReadEnv<{}, "check">;
declare const wide: EnvDescriptor<"wide">;

export const readers = { readEnv, loadEnv, inspectEnv, wide };

export const wideNumber = wide.type === "number" ? wide : undefined;

export const readAll = <const Descriptors extends Set>(set: Descriptors) => ({
  whole: readEnv(set, { dotenv: true }),
  some: readEnv(set, { mode: "warn" }),
  later: loadEnv(set),
  check: inspectEnv(set),
});

export const readIn = <Mode extends "strict" | "warn">(mode: Mode) =>
  readEnv({ BITS: { type: "number", enum: [128, 256] } }, { mode });

/** Each of these may be `undefined`, also under exact optionals. */
export const readFrom = (env: { A: 1 } | undefined, mode: "warn" | undefined) =>
  readEnv({ A: { type: "number" } }, { env, mode });

export const validateFrom = (source: { env: string | undefined }) =>
  validateEnv({ env: {} }, source);
