export interface Step<After = never> {
  after<Name extends string>(name: Name): Step<After>;
}

export type Pipeline = <Steps>(steps: Steps) => Steps;
