import {
  splitTokens,
  type ShikiTransformer,
  type ShikiTransformerContext,
  type ThemedToken,
} from "shiki";
import type { NodeError } from "twoslash";
import type { Annotated } from "./annotate.js";
import { pack, type Run } from "./card.js";
import { cardOf, kindOf, runsOf } from "./describe.js";

type Element = ShikiTransformerContext["pre"];
type Child = Element["children"][number];

interface Range {
  readonly start: number;
  readonly length: number;
}

const covers = ({ start, length }: Range, offset: number): boolean =>
  start <= offset && offset < start + length;

const text = (value: string): Child => ({ type: "text", value });

function span(properties: Element["properties"], ...children: Child[]): Child {
  return { type: "element", tagName: "span", properties, children };
}

/** Shiki starts a token at each change of scope, even in the same colour. */
function joinedByColour(line: readonly ThemedToken[]): ThemedToken[] {
  const joined: ThemedToken[] = [];
  for (const token of line) {
    const last = joined.at(-1);
    if (last && last.color === token.color) last.content += token.content;
    else joined.push({ ...token });
  }
  return joined;
}

/** An element with no attribute adds nothing to its text. */
const unwrapped = (child: Child): Child[] =>
  child.type === "element" && Object.keys(child.properties).length === 0
    ? child.children
    : [child];

/** `LivePage` hears it. Its word comes from the stylesheet, so a selection holds only code. */
const traceButton = (): Child => ({
  type: "element",
  tagName: "button",
  properties: {
    type: "button",
    class: "twoslash-trace live-scripted",
    "aria-label": "Trace this result",
  },
  children: [],
});

function resultNote(runs: readonly Run[]): Child {
  return span(
    { class: "twoslash-result vp-copy-ignore" },
    span({ class: "visually-hidden" }, text("Result: ")),
    ...runs.map(([value, kind]) =>
      kind ? span({ class: `tk-${kind}` }, text(value)) : text(value),
    ),
    traceButton(),
  );
}

function errorNote(error: NodeError): Child {
  const [first = "", ...reasons] = error.text.split("\n");
  return span(
    { class: "twoslash-error vp-copy-ignore" },
    span(
      { class: "twoslash-error-code" },
      text(`Error TS${error.code ?? ""} `),
    ),
    text(first),
    ...reasons.map((reason) =>
      span(
        {
          class: "twoslash-error-reason",
          style: `--depth:${reason.search(/\S/) / 2}`,
        },
        text(` ${reason.trim()}`),
      ),
    ),
  );
}

/**
 * Renders checked blocks as static HTML: results and errors stand between the
 * lines, and a name holds only the number of its hover card. One listener in
 * the theme shows the cards, so a block adds no JavaScript to its page.
 */
export function twoslashTransformer(
  annotationOf: (source: string) => Annotated | undefined,
): ShikiTransformer {
  const blocks = new WeakMap<object, Annotated & { cards: string[] }>();
  return {
    name: "type-anatomy:twoslash",
    preprocess(source, options) {
      // On a busy machine, Shiki's time limit would leave a line uncoloured.
      options.tokenizeTimeLimit = 0;
      const block =
        options.meta?.__raw?.includes("twoslash") && annotationOf(source);
      if (!block) return source;
      blocks.set(this.meta, { ...block, cards: [] });
      return block.code;
    },
    tokens(tokens) {
      const block = blocks.get(this.meta);
      if (!block) return tokens;
      const ranges = [...block.hovers, ...block.queries, ...block.errors];
      return splitTokens(
        tokens.map(joinedByColour),
        ranges.flatMap(({ start, length }) => [start, start + length]),
      );
    },
    span(element, _line, _column, _parent, { offset, content, color }) {
      const block = blocks.get(this.meta);
      if (!block) return;
      // A class is shorter than Shiki's style, and a page has thousands.
      delete element.properties.style;
      const kind = content.trim() && kindOf(color);
      if (kind) this.addClassToHast(element, `tk-${kind}`);
      const isHere = (range: Range): boolean => covers(range, offset);
      if (block.errors.some(isHere) && content.trim() !== "") {
        this.addClassToHast(element, "twoslash-wrong");
      }
      if (block.queries.some(isHere)) {
        this.addClassToHast(element, "twoslash-asked");
      }
      const hover = block.hovers.find(isHere);
      // The compiler calls a name that it cannot resolve `any`, which misleads.
      if (!hover || hover.text === "any") return;
      const card = pack(cardOf(this, hover));
      if (!block.cards.includes(card)) block.cards.push(card);
      element.properties["data-card"] = block.cards.indexOf(card);
    },
    code(element) {
      const block = blocks.get(this.meta);
      if (!block) return;
      const lineOf = (offset: number): number =>
        block.code.slice(0, offset).split("\n").length - 1;
      this.lines.forEach((line, index) => {
        line.children = line.children.flatMap(unwrapped);
        const notes = [
          ...block.queries
            .filter(({ start }) => lineOf(start) === index)
            .map((query) => resultNote(runsOf(this, query.text))),
          ...block.errors
            .filter(({ start }) => lineOf(start) === index)
            .map(errorNote),
        ];
        // After the line break, so that the code is whole without its notes.
        element.children.splice(
          element.children.indexOf(line) + 2,
          0,
          ...notes,
        );
      });
    },
    pre(element) {
      const block = blocks.get(this.meta);
      if (!block) return;
      this.addClassToHast(element, "twoslash");
      element.properties["data-cards"] = block.cards.join("");
    },
  };
}
