import { expect, test } from "vitest";
import { readExports } from "../../tools/declarations/exports.js";
import { repository } from "../../tools/declarations/project.js";
import { groupsOf } from "../../tools/reference/groups.js";

// Every line is a promise to users. After a deliberate change, run
// `npx vitest run --project runtime tests/exports --update`.
test("the exports and their type parameters are as recorded", async () => {
  const sections = groupsOf(repository()).map(({ entry, exports }) => {
    const signatures = exports.map(({ name, typeParameters }) => {
      const list = typeParameters.map(({ text }) => text).join(", ");
      return `  ${name}${list && `<${list}>`}\n`;
    });
    return `${entry}\n${signatures.join("")}`;
  });
  await expect(sections.join("\n")).toMatchFileSnapshot("./exports.snap");
});

test.each(["name", "slug"] as const)("no two exports share a %s", (key) => {
  const values = readExports().map((item) => item[key]);
  const repeated = values.filter((value, at) => values.indexOf(value) !== at);
  expect(repeated).toEqual([]);
});
