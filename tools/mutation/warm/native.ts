import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type * as Stable from "typescript-7.1/async";
import type * as Early from "typescript-7.0/unstable/async";
import type { CompileError, Engine, Overlay, Setup } from "./protocol.js";

interface Diagnostic {
  readonly pos: number;
  readonly code: number;
  readonly category: number;
  readonly text: string;
  readonly messageChain?: readonly Diagnostic[] | undefined;
}

/** The project at one moment. */
interface Snapshot {
  readonly program:
    | {
        getConfigFileParsingDiagnostics(): Promise<readonly Diagnostic[]>;
        getSyntacticDiagnostics(file: string): Promise<readonly Diagnostic[]>;
        getSemanticDiagnostics(file: string): Promise<readonly Diagnostic[]>;
      }
    | undefined;
  readonly dispose: () => Promise<void>;
}

type Snapshots = (overlay?: Overlay) => Promise<Snapshot>;

function load({ typescript }: Setup, entry: string): Promise<unknown> {
  const file = path.join(typescript, "package.json");
  const require = createRequire(file);
  const { name } = require(file) as { name: string };
  return import(pathToFileURL(require.resolve(`${name}/${entry}`)).href);
}

/** From 7.1 on, a snapshot is made of another and a layer of files. */
async function layered(setup: Setup): Promise<Snapshots> {
  const { API } = (await load(setup, "async")) as typeof Stable;
  const layer = (file: string, text: string) =>
    ({ kind: "layer", files: { [file]: text } }) as const;
  const base = await new API().createSnapshot({
    openProjects: [setup.configPath],
    fileSystem: layer(setup.configPath, JSON.stringify(setup.config)),
  });
  return async (overlay) => {
    const snapshot = await base.update({
      fileSystem: overlay && layer(overlay.file, overlay.text),
      ensurePrograms: true,
    });
    return {
      program: snapshot.getProjects()[0]?.program,
      dispose: () => snapshot.dispose(),
    };
  };
}

/** 7.0 has no layers. It asks for each file, and is told which have changed. */
async function asking(setup: Setup): Promise<Snapshots> {
  const { API } = (await load(setup, "unstable/async")) as typeof Early;
  const config = { file: setup.configPath, text: JSON.stringify(setup.config) };
  let current: Overlay | undefined;
  const readFile = (name: string): string | undefined =>
    [config, current].find((each) => each?.file === path.resolve(name))?.text;
  const api = new API({
    fs: {
      readFile,
      fileExists: (name) => readFile(name) !== undefined || undefined,
    },
  });
  return async (overlay) => {
    const changed = [current, overlay].flatMap((each) => each?.file ?? []);
    current = overlay;
    const snapshot = await api.updateSnapshot(
      overlay ? { fileChanges: { changed } } : { openProjects: [config.file] },
    );
    return {
      program: snapshot.getProjects()[0]?.program,
      dispose: () => snapshot.dispose(),
    };
  };
}

function messageOf({ text, messageChain = [] }: Diagnostic): string {
  return [text, ...messageChain.map(messageOf)]
    .join("\n")
    .replaceAll("\n", "\n  ");
}

const errorCategory = 1;

function errorsAmong(
  found: readonly Diagnostic[],
  file: string,
): CompileError[] {
  return found
    .filter(({ category }) => category === errorCategory)
    .map((each) => ({
      file,
      offset: each.pos,
      code: each.code,
      message: messageOf(each),
    }));
}

/** TypeScript 7, as a server that keeps the project between mutants. */
export async function nativeEngine(
  setup: Setup,
  version: string,
): Promise<Engine> {
  const snapshotOf = await (version.startsWith("7.0.") ? asking : layered)(
    setup,
  );
  let snapshot = await snapshotOf();
  function program(): NonNullable<Snapshot["program"]> {
    if (!snapshot.program) throw new Error("The compiler opened no project.");
    return snapshot.program;
  }
  return {
    configErrors: errorsAmong(
      await program().getConfigFileParsingDiagnostics(),
      "",
    ),
    async apply(overlay) {
      const last = snapshot;
      snapshot = await snapshotOf(overlay);
      await last.dispose();
    },
    async errorsIn(file) {
      const [syntax, meaning] = await Promise.all([
        program().getSyntacticDiagnostics(file),
        program().getSemanticDiagnostics(file),
      ]);
      return errorsAmong(syntax.length > 0 ? syntax : meaning, file);
    },
  };
}
