import type { Preset } from "../../../steppers/stepper.js";
import type {
  PreparedStep,
  PreparedStepper,
} from "../../../tools/steppers/prepare.js";
import { skippedNote, type StepperData } from "../data.js";
import { asType } from "../highlight.js";
import { publish } from "./assets.js";
import { codeHtml, escape, prose } from "./html.js";

/** The attributes of what belongs to one input. The first is shown. */
const onlyFor = (input: number | "own"): string =>
  `data-for="${input}"${input === 0 ? "" : " hidden"}`;

function inputHtml({ setup = "", inputs }: Preset, index: number): string {
  const bindings = Object.entries(inputs)
    .filter(([name, type]) => name !== type)
    .map(([name, type]) => `type ${name} = ${type.trim()};`);
  const code = [setup.trim(), ...bindings].join("\n").trim();
  return codeHtml(code, { attributes: onlyFor(index) });
}

function stepHtml(step: PreparedStep, index: number): string {
  const values = step.values.map((value, preset) =>
    value === undefined
      ? `<p class="live-aside" ${onlyFor(preset)}>${skippedNote}</p>`
      : codeHtml(value, {
          before: asType,
          attributes: `tabindex="0" ${onlyFor(preset)}`,
        }),
  );
  return `<li class="live-step"${index === 0 ? ' aria-current="step"' : ""}>
<p class="live-step-text">${prose(step.explanation)}</p>
<div class="live-value">
<p class="live-label">Value</p>
${values.join("")}<div class="live-own-value" ${onlyFor("own")}></div>
</div>
${codeHtml(step.excerpt.code, { active: step.excerpt })}
</li>`;
}

/** A whole stepper. A script only chooses which parts of it are shown. */
export function stepperHtml({ walk, presets, steps }: PreparedStepper): string {
  const data: StepperData = { walk, presets };
  const choices = presets.map(
    ({ label }, index) =>
      `<button type="button" class="live-chip" data-input="${index}" aria-pressed="${String(index === 0)}">${prose(label)}</button>`,
  );
  const numbers = steps.map(
    (_, index) =>
      `<button type="button" class="live-dot" data-step="${index}" aria-label="Step ${index + 1}" aria-pressed="${String(index === 0)}">${index + 1}</button>`,
  );
  return `<section v-pre class="live-card live-stepper" aria-label="${escape(walk.type)}, step by step">
<div class="live-stepper-input">
<p class="live-label">Input</p>
<fieldset class="live-row live-scripted" aria-label="Input">${choices.join("")}<button type="button" class="live-chip" data-input="own" aria-pressed="false" data-live="stepper" data-src="${publish("stepper", data)}">Your own</button></fieldset>
${presets.map(inputHtml).join("")}<div class="live-host" ${onlyFor("own")}></div>
</div>
<fieldset class="live-row live-steps-bar live-scripted" aria-label="Steps">
<button type="button" class="live-button" data-move="-1" aria-disabled="true">Back</button>
<span class="live-dots">${numbers.join("")}</span>
<button type="button" class="live-button live-primary" data-move="1">Next</button>
</fieldset>
<output class="live-spoken"></output>
<ol class="live-steps">${steps.map(stepHtml).join("")}</ol>
</section>\n`;
}
