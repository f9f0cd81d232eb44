import { test } from "vitest";
import { versions } from "../../tools/compiler/matrix.js";
import { compilerOf } from "../generated/batch.js";
import { confirm } from "../generated/property.js";
import { settingsFrom } from "../generated/settings.js";
import { properties } from "./properties.js";

const settings = settingsFrom(process.env);

test.each(versions.filter((version) => version !== "7.1"))(
  `TypeScript %s infers types that are true of what runs, on seed ${settings.seed}`,
  async (version) => {
    // It throws at the first case whose type is refused, vague or untrue.
    await confirm(compilerOf(version), properties, settings);
  },
);
