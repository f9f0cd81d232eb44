import { test } from "vitest";
import { compilerOf } from "../generated/batch.js";
import { confirm } from "../generated/property.js";
import { settingsFrom } from "../generated/settings.js";
import { properties } from "./properties.js";

const settings = settingsFrom(process.env);

test.each(properties.map((property) => [property.name, property] as const))(
  `%s is true of what runs, on seed ${settings.seed}`,
  async (_, property) => {
    // It throws at the first case whose type is refused, vague or untrue.
    await confirm(compilerOf("7.1"), [property], settings);
  },
);
