export type HowMany<Union, Test> = [Union] extends [Test]
  ? "all"
  : [Extract<Union, Test>] extends [never]
    ? "none"
    : "some";
