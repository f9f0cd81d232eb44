import { packMakers } from "../../.vitepress/live/build/packs.js";
import { packsFor, type PackName } from "../../.vitepress/live/packs.js";
import { Service } from "../../.vitepress/live/worker/service.js";
import { tracingCompiler } from "../../cli/src/compiler.js";

const service = new Service(tracingCompiler);
const installed = new Set<PackName>();

/** The worker's own code, with the files that a browser would fetch for `code`. */
export function serviceFor(code: string): Service {
  for (const name of packsFor(code)) {
    if (!installed.has(name)) service.install(packMakers[name]());
    installed.add(name);
  }
  return service;
}

export const check = (code: string): ReturnType<Service["check"]> =>
  serviceFor(code).check({ code });
