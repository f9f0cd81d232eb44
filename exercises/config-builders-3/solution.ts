export interface Step<After = never> {
  readonly state: { after: After };
  after<Name extends string>(name: Name): Step<After | Name>;
}

export type Pipeline = <
  Steps extends { [Name in keyof Steps]: Step<Exclude<keyof Steps, Name>> },
>(
  steps: Steps,
) => Steps;
