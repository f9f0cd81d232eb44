import { expect, test } from "vitest";
import { marked, partsOf } from "../tools/marked-text.js";

test.each(['"a" | 1', "`id-${string}`", "[`a${number}`, `b${number}`]"])(
  "%s survives being marked as code",
  (code) => {
    expect(partsOf(`Got ${marked(code)}, not \`1\`.`)).toEqual([
      "Got ",
      code,
      ", not ",
      "1",
      ".",
    ]);
  },
);
