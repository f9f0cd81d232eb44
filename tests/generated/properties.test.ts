import { test } from "vitest";
import { compilers } from "./batch.js";
import { keysOfTypes } from "./keys-of-types.js";
import { mergePluginSchemas } from "./merge-plugin-schemas.js";
import { confirm } from "./property.js";
import { resolvedMethods } from "./resolved-methods.js";
import { settingsFrom } from "./settings.js";
import { shortVersions } from "./short-versions.js";
import { unionOfEnum } from "./union-of-enum.js";
import { unionOfObjects } from "./union-of-objects.js";
import { unionToArray } from "./union-to-array.js";

const settings = settingsFrom(process.env);
const properties = [
  unionToArray,
  unionOfObjects,
  unionOfEnum,
  keysOfTypes,
  mergePluginSchemas,
  resolvedMethods,
  ...shortVersions,
];

// `npm test` asks the native compiler. `test:slow`, a search or a replay asks all.
const { ALL_COMPILERS, GENERATED_SEED, GENERATED_CASES } = process.env;
const asked =
  (ALL_COMPILERS ?? GENERATED_SEED ?? GENERATED_CASES)
    ? compilers
    : compilers.filter(({ version }) => version === "7.1");

test.each(asked.map((compiler) => [compiler.name, compiler] as const))(
  `TypeScript %s agrees with JavaScript on seed ${settings.seed}`,
  async (_, compiler) => {
    // It throws at the first case that the compiler disagrees with.
    await confirm(compiler, properties, settings);
  },
);
