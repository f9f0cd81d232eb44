/** How any command ends. */
export interface Outcome {
  /** 1 if a check failed, and 2 if the command was wrong or could not be done. */
  readonly status: 0 | 1 | 2;
  /** For standard error if the status is 2, else for standard output. */
  readonly text: string;
}

function outcomeFrom(result: Outcome | string): Outcome {
  return typeof result === "string" ? { status: 0, text: result } : result;
}

export function failure(error: unknown): Outcome {
  return {
    status: 2,
    text: error instanceof Error ? error.message : String(error),
  };
}

/** A command gives its text or its outcome, or throws an error that is for the user. */
export function outcomeOf(run: () => Outcome | string): Outcome {
  try {
    return outcomeFrom(run());
  } catch (error) {
    return failure(error);
  }
}

/** Runs a command on the process's arguments, and ends the process with its outcome. */
export async function runCommand(
  run: (args: string[]) => Outcome | string | Promise<Outcome | string>,
): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader such as `head` has seen enough.
      if (error.code !== "EPIPE") throw error;
    });
  }
  const { status, text } = await Promise.resolve(process.argv.slice(2))
    .then(run)
    .then(outcomeFrom, failure);
  const stream = status === 2 ? process.stderr : process.stdout;
  if (text) stream.write(`${text.trimEnd()}\n`);
  process.exitCode = status;
}
