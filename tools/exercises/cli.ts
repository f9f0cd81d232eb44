import { runCommand } from "../command/outcome.js";
import { exercisesFolder } from "./catalogue.js";
import { exerciseCommand } from "./command.js";

await runCommand((args) => exerciseCommand(args, exercisesFolder));
