/**
 * A Vitest plugin that fails the type tests if the compiler was killed.
 * Vitest has no public way to ask, so this reads its private `typechecker`.
 * Should a release rename that, every run fails, and none passes falsely.
 *
 * @type {import("vitest/config").Plugin}
 */
export const requireAnswer = {
  name: "require-answer",
  configureVitest({ vitest, project }) {
    // In watch mode the compiler is meant to keep running.
    if (vitest.config.watch) return;
    let reported = false;
    vitest.config.reporters.push({
      onTestModuleEnd(module) {
        if (module.project !== project || !module.meta().typecheck) return;
        // @ts-expect-error: the property is left out of Vitest's declarations
        const exitCode = project.typechecker?.getExitCode();
        if (typeof exitCode === "number" || reported) return;
        reported = true;
        const message = "The compiler was killed, so no type was checked.";
        vitest.state.catchError(new Error(message), "Typecheck Error");
      },
    });
  },
};
