export interface Step<After = never> {
  readonly state: { after: After };
  after: <const Name extends string>(name: Name) => Step<Name | After>;
}

export type Pipeline = <Steps>(
  steps: Steps & {
    [Name in keyof Steps]: { state: { after: Exclude<keyof Steps, Name> } };
  },
) => Steps;
