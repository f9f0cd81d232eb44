import { traceCommand } from "./node/command.js";

const { stdout, env, argv } = process;
const { status, text } = traceCommand(argv.slice(2), {
  // npm runs a script in the package's root, and notes here where it was typed.
  folder: env.INIT_CWD ?? process.cwd(),
  width: stdout.isTTY ? stdout.columns : 100,
  hasColours: stdout.isTTY && stdout.hasColors(),
});
if (status === 2) console.error(text);
else console.log(text);
process.exitCode = status;
