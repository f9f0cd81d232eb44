import type { Exercise } from "../../../tools/exercises/catalogue.js";
import type { ExerciseData } from "../data.js";
import { publish } from "./assets.js";
import { codeHtml, escape, prose } from "./html.js";

/** A whole exercise. A script swaps its starter and assertions for live ones. */
export function exerciseHtml(
  exercise: Exercise,
  number: number,
  markdown: (text: string) => string,
): string {
  const { name, title, starter, checks, cases, assert } = exercise;
  const data: ExerciseData = { name, title, starter, checks, cases, assert };
  // From the name, so that a link outlasts a change of order.
  const id = name.replace(/^.*-/, "exercise-");
  return `<section v-pre class="live-card live-exercise" data-exercise="${name}" aria-labelledby="${id}">
<div class="live-exercise-head">
<h3 id="${id}" tabindex="-1">${number}. ${prose(title)} <a class="header-anchor" href="#${id}" aria-label="Permalink to “${escape(title)}”">&#8203;</a></h3>
<span class="live-solved" hidden>Solved</span>
</div>
${markdown(exercise.task)}
<div class="live-still">
<p class="live-label">Starter</p>
${codeHtml(starter)}
<p class="live-label">Assertions</p>
${codeHtml(checks)}
<p class="live-scripted"><button type="button" class="live-button live-primary" data-live="exercise" data-src="${publish("exercise", data)}" aria-describedby="${id}">Solve it here</button></p>
</div>
<details><summary>Hint</summary>${markdown(exercise.hint)}</details>
<details><summary>Solution</summary>${codeHtml(exercise.solution)}${markdown(exercise.explanation)}</details>
<p class="live-aside">In your own editor: <code>npm run exercise -- ${name}</code></p>
</section>\n`;
}
