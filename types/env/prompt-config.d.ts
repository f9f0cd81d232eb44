/**
 * How a command-line tool asks for one variable.
 *
 * @example
 * ```ts
 * import type { PromptConfig } from "type-anatomy";
 *
 * const prompt: PromptConfig = {
 *   message: "Which region?",
 *   type: "select",
 *   options: [{ label: "Europe", value: "eu" }],
 * };
 *
 * const first = prompt.options?.[0]?.value;
 * //    ^? const first: string | undefined
 * ```
 */
export interface PromptConfig {
  readonly message: string;
  readonly type: "text" | "password" | "select" | "confirm";
  readonly placeholder?: string;
  /** A boolean suits a `confirm`. */
  readonly defaultValue?: string | boolean;
  /** The choices of a `select`. */
  readonly options?: readonly {
    readonly label: string;
    readonly value: string;
  }[];
  /** `true` or `undefined` accepts the answer. `false` or a message refuses it. */
  readonly validate?: (answer: string) => boolean | string | undefined;
}
