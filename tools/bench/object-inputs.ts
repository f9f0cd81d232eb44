import {
  objectTypes,
  range,
  resultName,
  type Form,
  type Input,
} from "./source.js";

function list(count: number, item: (index: number) => string): string {
  return range(count).map(item).join(", ");
}

function keys(count: number, prefix: string): string {
  return range(count)
    .map((index) => `"${prefix}${index}"`)
    .join(" | ");
}

function tupleOf(
  count: number,
  body: (index: number) => string,
  form: Form,
): Omit<Input, "checks"> {
  const { setup, types } = objectTypes(range(count).map(body), form);
  return { setup, args: `[${types.join(", ")}]` };
}

/** Plugins that each add a key of their own, and all override `SHARED`. */
export function overridingPlugins(count: number, form: Form = "inline"): Input {
  const last = String(count - 1);
  return {
    ...tupleOf(
      count,
      (i) => `{ schema: { KEY${i}: ${i}; SHARED: ${i} } }`,
      form,
    ),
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

function model(i: number): string {
  return `{ m${i}: { type: "m${i}"; props: { value: ${i} } } }`;
}

export function modelNames(count: number, form: Form = "named"): Input {
  return {
    ...tupleOf(count, model, form),
    checks: [["Result", `[${list(count, (i) => `"m${i}"`)}]`]],
  };
}

export function modelIntersection(count: number, form: Form = "named"): Input {
  return {
    ...tupleOf(count, model, form),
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

/** Entities of eight plain methods, each of which is called. One is an override. */
export function entities(count: number): Input {
  const names = (entity: number): string[] => [
    "toJson",
    ...range(7).map((i) => `m${entity}x${i}`),
  ];
  const declarations = (entity: number): string =>
    [
      `interface Data${entity} { id: string; field${entity}: number }`,
      `type Own${entity} = { ${names(entity)
        .map((name) => `${name}(value: number): ${entity}`)
        .join("; ")} };`,
      `declare const entity${entity}: ${resultName(entity)};`,
      ...names(entity).map(
        (name) => `entity${entity}.${name}(0) satisfies ${entity};`,
      ),
    ].join("\n");
  const [args = "", ...moreArgs] = range(count).map(
    (entity) => `Data${entity}, Own${entity}`,
  );
  return {
    setup: range(count).map(declarations).join("\n"),
    args,
    moreArgs,
    checks: [['ReturnType<Result["toJson"]>', "0"]],
  };
}
