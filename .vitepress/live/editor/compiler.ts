import { wrap, type Remote } from "comlink";
import packPaths from "virtual:live-packs";
import { isTooLarge, maxSeconds, sizeLimit } from "../limits.js";
import { packsFor, type Pack, type PackName } from "../packs.js";
import { download } from "../state/download.js";
import type { Service } from "../worker/service.js";

export interface Question<Answer> {
  /** All the text that it is about. */
  readonly text: string;
  /** False if it evaluates no type, and so is safe on a text that was stopped. */
  readonly evaluates?: boolean;
  /** What to say if it is stopped, where the text itself is not at fault. */
  readonly ifStopped?: string;
  /** Aborted once the answer is of no use. */
  readonly signal: AbortSignal;
  readonly ask: (service: Remote<Service>) => Promise<Answer>;
}

/** A failure whose message is meant for the reader. */
export class CompilerFailure extends Error {}

interface Running {
  readonly worker: Worker;
  readonly service: Remote<Service>;
  readonly installed: Set<PackName>;
  /** Rejects if the worker's script does not load. */
  readonly broken: Promise<never>;
}

/** How long an unwanted answer may hold up the next, before a restart is cheaper. */
const patienceMs = 3000;

const packs = new Map<PackName, Promise<unknown>>();
let running: Running | undefined;
let queue: Promise<unknown> = Promise.resolve();
/** The last text that was stopped. It is not given a second run. */
let runaway: string | undefined;

function start(): Running {
  const worker = new Worker(
    new URL("../worker/compiler.worker.ts", import.meta.url),
    { type: "module" },
  );
  const broken = new Promise<never>((_, reject) => {
    worker.addEventListener("error", () => {
      reject(new Error("The worker did not start."));
    });
  });
  return { worker, service: wrap(worker), installed: new Set(), broken };
}

function stop(): void {
  running?.worker.terminate();
  running = undefined;
}

async function install(
  { service, installed }: Running,
  name: PackName,
): Promise<void> {
  if (installed.has(name)) return;
  const pack = packs.get(name) ?? download(packPaths[name]);
  packs.set(name, pack);
  pack.catch(() => packs.delete(name));
  await service.install((await pack) as Pack);
  installed.add(name);
}

async function serviceFor(text: string): Promise<Remote<Service>> {
  const current = (running ??= start());
  try {
    const installs = packsFor(text).map((name) => install(current, name));
    await Promise.race([Promise.all(installs), current.broken]);
    return current.service;
  } catch {
    stop();
    throw new CompilerFailure(
      "The compiler or its declarations could not be downloaded. Check your connection, then type to try again.",
    );
  }
}

const stopped = (): CompilerFailure =>
  new CompilerFailure(
    `Stopped after ${maxSeconds} seconds: a type here takes too long to evaluate. Your text is untouched; change it to try again.`,
  );

async function answer<Answer>({
  text,
  evaluates = true,
  ifStopped,
  signal,
  ask,
}: Question<Answer>): Promise<Answer> {
  signal.throwIfAborted();
  if (isTooLarge(text)) {
    throw new CompilerFailure(`The input is above the limit of ${sizeLimit}.`);
  }
  if (evaluates && text === runaway) throw stopped();
  const service = await serviceFor(text);
  signal.throwIfAborted();

  const began = performance.now();
  let watch: ReturnType<typeof setInterval> | undefined;
  const overdue = new Promise<never>((_, reject) => {
    watch = setInterval(() => {
      const elapsed = performance.now() - began;
      if (elapsed < (signal.aborted ? patienceMs : maxSeconds * 1000)) return;
      if (!signal.aborted && !ifStopped) runaway = text;
      reject(ifStopped ? new CompilerFailure(ifStopped) : stopped());
    }, 100);
  });
  try {
    return await Promise.race([ask(service), overdue]);
  } catch (error) {
    // A checker cannot be interrupted, nor trusted once it has thrown.
    stop();
    if (error instanceof CompilerFailure) throw error;
    throw new CompilerFailure(
      `The compiler gave up on this text. ${String(error)}`,
    );
  } finally {
    clearInterval(watch);
  }
}

/**
 * Puts a question to the page's one worker, which starts on first use.
 * Questions wait their turn, so that the time limit falls on the right one.
 */
export function askCompiler<Answer>(
  question: Question<Answer>,
): Promise<Answer> {
  const result = queue.then(() => answer(question));
  queue = result.catch(() => undefined);
  return result;
}
