import { repository } from "../declarations/project.js";
import { writeReference } from "./write.js";

try {
  console.log(
    `Generated ${writeReference(repository())} pages in docs/reference.`,
  );
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
