import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { withScratch } from "../../tools/compiler/scratch.js";
import { checkBlock, checkExample } from "../../tools/snippets/check.js";

test.for([checkExample, checkBlock])(
  "$name sees a declaration that has changed on disk",
  (check) =>
    withScratch({ "value.d.ts": "export type Value = 1;" }, (folder) => {
      const code = [
        `import type { Value } from "./.scratch/${path.basename(folder)}/value.js";`,
        "type Seen = Value;",
        "//   ^?",
      ].join("\n");
      const result = (): string | undefined =>
        check({ code, info: "ts twoslash", line: 1 }).compiled?.results.get(3);

      expect(result()).toBe("type Seen = 1");
      fs.writeFileSync(
        path.join(folder, "value.d.ts"),
        "export type Value = 2;",
      );
      expect(result()).toBe("type Seen = 2");
    }),
);
