import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { PromptConfig } from "type-anatomy";

test("needs a message and a type", () => {
  expectTypeOf<PromptConfig>().toEqualTypeOf<{
    readonly message: string;
    readonly type: "text" | "password" | "select" | "confirm";
    readonly placeholder?: string;
    readonly defaultValue?: string | boolean;
    readonly options?: readonly {
      readonly label: string;
      readonly value: string;
    }[];
    readonly validate?: (answer: string) => boolean | string | undefined;
  }>();
});

test("rejects an unknown type", () => {
  const right: PromptConfig = { message: "Port", type: "text" };
  // @ts-expect-error There is no number prompt.
  const wrong: PromptConfig = { message: "Port", type: "number" };
});
