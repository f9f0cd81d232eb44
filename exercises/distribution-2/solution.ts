export type HowMany<Union, Test> = [Extract<Union, Test>] extends [never]
  ? "none"
  : [Union] extends [Test]
    ? "all"
    : "some";
