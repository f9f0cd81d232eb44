import type { Finding } from "../../../tools/trace/step.js";
import { entryLine } from "./concepts.js";
import { placeOf } from "./head.js";
import type { Style } from "./style.js";

function linesOf(
  finding: Finding,
  before: Finding | undefined,
  mostDetails: number,
  outer: Style,
): string[] {
  const { text, details = [], link } = finding;
  const style = outer.indented(2);
  const place = placeOf(finding, style);
  const isElsewhere = !before || placeOf(before, style) !== place;
  const more = details.length - mostDetails;
  const [first = "", ...rest] = style.wrap(
    isElsewhere ? `${place}: ${text}` : text,
  );
  return [
    first,
    ...[
      ...rest,
      ...details.slice(0, mostDetails).flatMap((detail) => style.wrap(detail)),
      ...(more > 0 ? [`… and ${more} more`] : []),
      ...(link ? [entryLine(link, style)] : []),
    ].map((line) => `  ${line}`),
  ];
}

/** The findings that fit in `room` lines. The first always does, and may take twice that. */
export function answerLines(
  findings: readonly Finding[],
  room: number,
  style: Style,
): { lines: string[]; isWhole: boolean } {
  const lines: string[] = [];
  let isWhole = true;
  for (const [index, finding] of findings.entries()) {
    const mostDetails = index === 0 ? room * 2 : room / 2;
    const own = linesOf(finding, findings[index - 1], mostDetails, style);
    if (lines.length >= room) return { lines, isWhole: false };
    isWhole &&= (finding.details?.length ?? 0) <= mostDetails;
    lines.push(...own);
  }
  return { lines, isWhole };
}
