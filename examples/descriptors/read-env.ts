import { existsSync, readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import type { EnvCheck, ReadEnv } from "type-anatomy/config";
import {
  check,
  EnvError,
  type Descriptors,
  type Source,
} from "./validate-env.js";

export interface FileOptions {
  /** Files to read beneath `env`, the later winning. `true` is `.env`. */
  readonly dotenv?: boolean | string | readonly string[];
}

/** Fetches variables from elsewhere, such as a store of secrets. */
export interface Loader {
  readonly name: string;
  load(): Promise<Source>;
}

export interface LoaderOptions extends FileOptions {
  /** Their variables go over `env`, the later winning. */
  readonly plugins?: readonly Loader[];
}

interface Options extends LoaderOptions {
  readonly env?: Source;
  readonly mode?: "strict" | "warn" | "silent";
}

/** The later source wins, but an unset variable erases nothing. */
function layered(sources: readonly Source[]): Source {
  const entries = sources.flatMap((source) => Object.entries(source));
  return Object.fromEntries(entries.filter(([, raw]) => raw !== undefined));
}

function sourceOf({ env = process.env, dotenv = false }: Options): Source {
  const paths = dotenv === true ? [".env"] : [dotenv || []].flat();
  const files = paths
    .filter((path) => existsSync(path))
    .map((path) => parseEnv(readFileSync(path, "utf8")));
  return layered([...files, env]);
}

function inspect(
  descriptors: Descriptors,
  options: Options = {},
): EnvCheck<Descriptors> {
  return check(descriptors, sourceOf(options));
}

function read(descriptors: Descriptors, options: Options = {}): object {
  const { valid, values, errors } = inspect(descriptors, options);
  if (valid || options.mode === "silent") return values;
  const error = new EnvError(errors);
  if (options.mode !== "warn") throw error;
  console.warn(error.message);
  return values;
}

async function load(
  descriptors: Descriptors,
  options: Options = {},
): Promise<object> {
  const { env = process.env, plugins = [] } = options;
  const loaded = await Promise.all(plugins.map((plugin) => plugin.load()));
  return read(descriptors, { ...options, env: layered([env, ...loaded]) });
}

export const readEnv = read as ReadEnv<FileOptions>;
export const inspectEnv = inspect as ReadEnv<FileOptions, "check">;
export const loadEnv = load as ReadEnv<LoaderOptions, "promise">;
