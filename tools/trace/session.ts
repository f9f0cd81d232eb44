import type ts from "typescript";
import { CallLog } from "./calls/call-log.js";
import {
  newCheckerOf,
  type Checker,
  type ConditionalRoot,
  type Internals,
  type Mapper,
  type Signature,
} from "./internals.js";
import type { Ledger } from "./ledger.js";
import { Libraries } from "./libraries.js";
import type { Inferences, Refusal } from "./observer.js";
import { Runaways } from "./runaways.js";
import { Scope } from "./scope.js";
import { Values } from "./values.js";

/** What the compiler looked at to fill in the infers of one test. */
interface Match {
  inferences: Inferences;
  readonly signatures: {
    readonly read: Signature;
    readonly pattern: Signature;
    /** How many overloads come before the first that is read. */
    readonly unread: number;
  }[];
}

/** How the compiler decided the test of one conditional. */
export interface Decision extends Readonly<Match> {
  readonly passed: boolean;
  readonly left: ts.Type;
  readonly right: ts.Type;
  /** The mapper of the branches, which also holds what each `infer` caught. */
  readonly mapper: Mapper;
}

/** An instance of a generic signature has none, as it shares one with all the others. */
function ownDeclarationOf(
  each: ts.Symbol | Signature,
): ts.Declaration | undefined {
  if ("escapedName" in each) return each.valueDeclaration;
  return each.target ? undefined : each.declaration;
}

/** The tracer's own checker, and what is recorded of it. */
export class Session {
  readonly checker: Checker;
  readonly internals: Internals;
  readonly values: Values;
  readonly runaways: Runaways;
  readonly libraries: Libraries;
  readonly calls = new CallLog();
  /** Each value, but for arguments, that did not fit, by where its error is. */
  readonly refusals = new Map<ts.Node, Refusal>();
  /** For each declaration whose type needs itself, those on the way round, from itself on. */
  readonly circles = new Map<ts.Node, readonly ts.Declaration[]>();
  /** The scope in which no type parameter has a value. */
  readonly outermost: Scope;
  /** The type errors of the file that was checked. */
  errors: readonly ts.Diagnostic[] = [];
  /** The user's limit on the search for an origin, in steps. */
  mostSearched: number | undefined;
  private question:
    { mapper: Mapper; match: Match; answer?: Decision } | undefined;

  constructor(program: ts.Program, foldAt: number, ledger?: Ledger) {
    this.checker = newCheckerOf(program);
    this.internals = this.checker.tracing;
    this.values = new Values(this.checker, foldAt);
    this.libraries = new Libraries(program);
    this.outermost = new Scope(this.internals);
    const runaways = new Runaways(this.internals, this.values);
    this.runaways = runaways;
    this.internals.observe({
      calls: this.calls,
      refused: (place, refusal) => this.refusals.set(place, refusal),
      circled: (circle) => {
        const all = circle.flatMap((each) => ownDeclarationOf(each) ?? []);
        for (const [index, each] of all.entries())
          this.circles.set(each, [...all.slice(index), ...all.slice(0, index)]);
      },
      matching: (mapper, all) => {
        const { question } = this;
        if (question && question.mapper === mapper)
          question.match.inferences = all;
      },
      matchingSignature: (all, read, pattern, unread) => {
        const { inferences, signatures } = this.question?.match ?? {};
        if (inferences === all) signatures?.push({ read, pattern, unread });
      },
      instantiating: runaways.instantiating.bind(runaways),
      counting: (...given) => ledger?.counting(...given),
      testing(root, mapper, depth, tailCalls) {
        runaways.testing(root, mapper, depth, tailCalls);
        if (tailCalls > 0) ledger?.tailCalled(root, depth);
      },
      gaveUp: runaways.gaveUp.bind(runaways),
      decided: (_root, mapper, passed, left, right, withInfers) => {
        const { question } = this;
        if (!question || question.mapper !== mapper) return false;
        question.answer = {
          ...question.match,
          passed,
          left,
          right,
          mapper: withInfers ?? mapper,
        };
        return true;
      },
    });
  }

  /** Union members are in order of first sight, so this sees them in an editor's order. */
  check(file: ts.SourceFile): void {
    this.libraries.startIn(file);
    this.errors = [...this.checker.getDiagnostics(file)];
  }

  /**
   * Has the compiler make one test, and stops it before the branch. There is no
   * decision if the test is deferred, or if one of its sides is an error. The
   * mapper must be a new object, as it tells this test from those inside it.
   */
  decide(root: ConditionalRoot, mapper: Mapper): Decision | undefined {
    const match = { inferences: [], signatures: [] };
    const question: typeof this.question = { mapper, match };
    this.question = question;
    this.internals.getConditionalType(root, mapper);
    this.question = undefined;
    return question.answer;
  }
}
