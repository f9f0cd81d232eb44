// Lets a step follow itself.
export interface Step<After = never> {
  readonly state: { after: After };
  after<Name extends string>(name: Name): Step<After | Name>;
}

export type Pipeline = <
  Steps extends { [Name in keyof Steps]: Step<keyof Steps> },
>(
  steps: Steps,
) => Steps;
