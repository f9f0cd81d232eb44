import { exercisesFolder } from "./catalogue.js";
import { exerciseCommand } from "./command.js";

const { status, text } = exerciseCommand(
  process.argv.slice(2),
  exercisesFolder,
);
if (status === 2) console.error(text);
else console.log(text);
process.exitCode = status;
