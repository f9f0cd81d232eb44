// The process that holds a project's own compiler. It ends on any failure, and
// the process that started it reads the cause from standard error.
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import path from "node:path";
import { classicEngine } from "./classic.js";
import { nativeEngine } from "./native.js";
import type {
  CompileError,
  Engine,
  Message,
  Overlay,
  Question,
  Setup,
} from "./protocol.js";

function send(message: Message): void {
  process.send?.(message);
}

// TypeScript 7's client starts the real compiler, and neither may outlive the other.
subscribe("child_process", (started) => {
  const child = (started as { process: ChildProcess }).process;
  child.on("spawn", () => {
    send({ nativePid: child.pid ?? 0 });
  });
  child.on("exit", () => process.exit(1));
  process.on("exit", () => child.kill("SIGKILL"));
});
for (const event of ["disconnect", "SIGINT", "SIGTERM"])
  process.on(event, () => process.exit(1));

function engineFor(setup: Setup): Engine | Promise<Engine> {
  const manifest = fs.readFileSync(
    path.join(setup.typescript, "package.json"),
    "utf8",
  );
  const { version } = JSON.parse(manifest) as { version: string };
  return Number.parseInt(version) < 7
    ? classicEngine(setup)
    : nativeEngine(setup, version);
}

/** Unused names, and files that lie outside what a build would emit. */
const unused = [6133, 6138, 6192, 6196, 6198, 6199, 6205];
const misplaced = [6059, 6307];

let applied: Overlay | undefined;

async function answer(
  engine: Engine,
  { overlay, files, lenient, wantsAll }: Question,
): Promise<CompileError[]> {
  if (applied?.file !== overlay.file || applied.text !== overlay.text)
    await engine.apply((applied = overlay));
  const errors = [...engine.configErrors];
  for (const file of files) {
    if (errors.length > 0 && !wantsAll) break;
    const ignored = lenient.includes(file)
      ? [...misplaced, ...unused]
      : misplaced;
    const found = await engine.errorsIn(file);
    errors.push(...found.filter(({ code }) => !ignored.includes(code)));
  }
  return errors;
}

process.once("message", (setup: Setup) => {
  void Promise.resolve(engineFor(setup)).then((engine) => {
    process.on("message", (question: Question) => {
      void answer(engine, question).then((errors) => {
        send({ errors });
      });
    });
    send({ errors: [] });
  });
});
