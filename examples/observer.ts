import type { ObserverConfig, ObserverFactory } from "type-anatomy/observer";

type Observer = (...args: unknown[]) => unknown;

interface Subscription {
  readonly action?: string;
  readonly observer: Observer;
  readonly idle?: boolean;
}

/** One body serves all four shapes: a bare callback has no action. */
function createSubject({ dataAccessor }: ObserverConfig = {}) {
  const subscriptions = new Set<Subscription>();
  return {
    observe: (...given: (Observer | Subscription)[]) => {
      const added = given.map((each) =>
        typeof each === "function" ? { observer: each } : { ...each },
      );
      for (const each of added) subscriptions.add(each);
      return () => {
        for (const each of added) subscriptions.delete(each);
      };
    },
    trigger: async (action?: string) => {
      const args = dataAccessor ? [dataAccessor()] : [];
      const run = async ({ observer }: Subscription) => {
        await observer(...args);
      };
      const due = [...subscriptions].filter((s) => s.action === action);
      // Nobody waits for an idle observer, so its failure can only be logged.
      for (const each of due.filter((s) => s.idle)) {
        setTimeout(() => void run(each).catch(console.error));
      }
      await Promise.all(due.filter((s) => !s.idle).map(run));
    },
  };
}

export const observerFactory = createSubject as ObserverFactory;
