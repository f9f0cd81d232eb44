import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { tracingCompiler as compiler } from "../compiler.js";
import { foldersFrom } from "./configs.js";

const { ModuleKind, ModuleResolutionKind, ScriptTarget } = compiler;

/** The version of the TypeScript that is installed for `folder`, if one is. */
export function installedVersion(folder: string): string | undefined {
  for (const each of foldersFrom(folder)) {
    const file = path.join(each, "node_modules/typescript/package.json");
    if (!fs.existsSync(file)) continue;
    return (JSON.parse(fs.readFileSync(file, "utf8")) as { version?: string })
      .version;
  }
  return undefined;
}

export function hasOldDefaults(version: string | undefined): boolean {
  return Number.parseInt(version ?? "") < 6;
}

/* eslint-disable @typescript-eslint/no-deprecated -- These were the defaults. */
const impliedBy: Partial<Record<ts.ModuleKind, ts.CompilerOptions>> = {
  [ModuleKind.CommonJS]: { moduleResolution: ModuleResolutionKind.Node10 },
  [ModuleKind.Node16]: node(ScriptTarget.ES2022, ModuleResolutionKind.Node16),
  [ModuleKind.Node18]: node(ScriptTarget.ES2022, ModuleResolutionKind.Node16),
  [ModuleKind.Node20]: node(ScriptTarget.ES2023, ModuleResolutionKind.Node16),
  [ModuleKind.NodeNext]: node(
    ScriptTarget.ESNext,
    ModuleResolutionKind.NodeNext,
  ),
  [ModuleKind.Preserve]: node(ScriptTarget.ES5, ModuleResolutionKind.Bundler),
};

function node(
  target: ts.ScriptTarget,
  moduleResolution: ts.ModuleResolutionKind,
): ts.CompilerOptions {
  return { target, moduleResolution, esModuleInterop: true };
}

/** `own`, with TypeScript 5's value for each option whose default 6.0 changed. */
export function withOldDefaults(own: ts.CompilerOptions): ts.CompilerOptions {
  const isModern = (own.target ?? ScriptTarget.ES5) > ScriptTarget.ES5;
  const module =
    own.module ?? (isModern ? ModuleKind.ES2015 : ModuleKind.CommonJS);
  const options: ts.CompilerOptions = {
    strict: false,
    types: ["*"],
    target: ScriptTarget.ES5,
    module,
    moduleResolution: ModuleResolutionKind.Classic,
    esModuleInterop: false,
    noUncheckedSideEffectImports: false,
    libReplacement: true,
    ...impliedBy[module],
    ...own,
  };
  options.allowSyntheticDefaultImports ??=
    options.esModuleInterop === true ||
    module === ModuleKind.System ||
    options.moduleResolution === ModuleResolutionKind.Bundler;
  return options;
}
