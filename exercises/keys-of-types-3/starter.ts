export type LastOfEach<Models extends readonly object[]> = [...Models];
