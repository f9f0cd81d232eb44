/** A walk through the evaluation of one shipped type. */
export interface Stepper {
  /** The export that is stepped through, such as `UnionToArray`. */
  readonly type: string;
  /** Its file, from the repository's root. */
  readonly source: string;
  /** Its type parameters, in order. Each is bound to an input under this name. */
  readonly parameters: readonly string[];
  readonly presets: readonly Preset[];
  /** The last step's value must be the shipped type's result. */
  readonly steps: readonly StepperStep[];
}

export interface Preset {
  readonly label: string;
  /** Declarations that the inputs refer to. */
  readonly setup?: string;
  /** One type expression for each parameter. */
  readonly inputs: Readonly<Record<string, string>>;
}

export interface StepperStep {
  /** The declaration to show: one in `source`, or one that it depends on. */
  readonly declaration: string;
  /** The active part of that declaration. White space is compared loosely. */
  readonly highlight: string;
  /** One sentence. Backticks mark code. */
  readonly explanation: string;
  /**
   * A type expression for the compiler to evaluate. The parameters, the shipped
   * type and all its helpers, private ones too, are in scope.
   */
  readonly expression: string;
  /**
   * For a step that some inputs never reach: a test, such as
   * `Models extends [infer First]`. The expression may use what it infers.
   */
  readonly when?: string;
}
