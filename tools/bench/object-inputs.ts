import { range, type Input } from "./source.js";

function list(count: number, item: (index: number) => string): string {
  return range(count).map(item).join(", ");
}

function keys(count: number, prefix: string): string {
  return range(count)
    .map((index) => `"${prefix}${index}"`)
    .join(" | ");
}

/** Plugins that each add a key of their own, and all override `SHARED`. */
export function overridingPlugins(count: number): Input {
  const last = String(count - 1);
  return {
    args: `[${list(count, (i) => `{ schema: { KEY${i}: ${i}; SHARED: ${i} } }`)}]`,
    checks: [
      ["Result", `{ SHARED: ${last}, ${list(count, (i) => `KEY${i}: ${i}`)} }`],
    ],
  };
}

/** Plugins of three real Zod schemas each, with no key in common. */
export function zodPlugins(count: number): Input {
  const plugin = (i: number): string =>
    `const p${i} = { schema: { URL${i}: z.url(), PORT${i}: z.coerce.number().default(${i}), MODE${i}: z.enum(["on", "off${i}"]) } };`;
  const last = count - 1;
  return {
    setup: `import * as z from "zod";\n${range(count).map(plugin).join("\n")}`,
    args: `[${list(count, (i) => `typeof p${i}`)}]`,
    checks: [
      [
        "keyof Result",
        ["URL", "PORT", "MODE"].map((name) => keys(count, name)).join(" | "),
      ],
      [`z.output<Result["MODE${last}"]>`, `"on" | "off${last}"`],
    ],
  };
}

/** A tuple of models, which by convention are interfaces. */
function models(count: number): Omit<Input, "checks"> {
  const model = (i: number): string =>
    `interface M${i} { m${i}: { type: "m${i}"; props: { value: ${i} } } }`;
  return {
    setup: range(count).map(model).join("\n"),
    args: `[${list(count, (i) => `M${i}`)}]`,
  };
}

export function modelNames(count: number): Input {
  return {
    ...models(count),
    checks: [["Result", `[${list(count, (i) => `"m${i}"`)}]`]],
  };
}

export function modelIntersection(count: number): Input {
  return {
    ...models(count),
    checks: [
      ["keyof Result", keys(count, "m")],
      [`Result["m${count - 1}"]["props"]["value"]`, String(count - 1)],
    ],
  };
}

/** Own methods, each of which is then read from the result. */
export function ownMethods(count: number): Input {
  return {
    setup: `type Own = { ${list(count, (i) => `m${i}: (value: ${i}) => ${i}`)} };`,
    args: "{ id: string }, Own",
    checks: [
      [
        'Extract<keyof Result, `m${number}` | "toJson">',
        'keyof Own | "toJson"',
      ],
      ["Result[keyof Own]", "Own[keyof Own]"],
    ],
  };
}
