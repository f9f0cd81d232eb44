import fs from "node:fs";
import path from "node:path";
import type { HeadConfig, MarkdownEnv, MarkdownRenderer } from "vitepress";
import {
  exerciseFiles,
  exerciseNamesOf,
  exercisesFolder,
  readExercise,
} from "../../../tools/exercises/catalogue.js";
import { fromRoot } from "../../../tools/paths.js";
import { isTwoslash } from "../../../tools/snippets/find.js";
import { readStepper, stepperFile } from "../../../tools/steppers/catalogue.js";
import { prepareStepper } from "../../../tools/steppers/prepare.js";
import { publish, publishStyles } from "./assets.js";
import { exerciseHtml } from "./exercise.js";
import { editableSnippet } from "./snippet.js";
import { stepperHtml } from "./stepper.js";

const tag = /^<(Stepper|Exercises)\s*\/>\s*$/;

const slugOf = ({ relativePath }: MarkdownEnv): string =>
  path.basename(relativePath, ".md");

/** Links a sheet from this page's head, where it serves with JavaScript off too. */
function linkStyles(env: MarkdownEnv, name: string, base: string): void {
  const file = fromRoot(`.vitepress/live/styles/${name}.css`);
  env.includes?.push(file);
  const href = base + publishStyles(name, fs.readFileSync(file, "utf8"));
  const head = (env.frontmatter?.head ?? []) as HeadConfig[];
  if (head.some(([, attributes]) => attributes.href === href)) return;
  const link: HeadConfig = ["link", { rel: "stylesheet", href }];
  env.frontmatter = { ...env.frontmatter, head: [...head, link] };
}

function stepper(env: MarkdownEnv): string {
  const slug = slugOf(env);
  env.includes?.push(stepperFile(slug));
  return stepperHtml(prepareStepper(readStepper(slug)));
}

function exercises(
  env: MarkdownEnv,
  markdown: (text: string) => string,
): string {
  const slug = slugOf(env);
  const names = exerciseNamesOf(slug);
  if (names.length === 0) throw new Error(`exercises/${slug}-1 is missing.`);
  return names
    .map((name, index) => {
      env.includes?.push(
        ...exerciseFiles.map((file) => path.join(exercisesFolder, name, file)),
      );
      return exerciseHtml(readExercise(name), index + 1, markdown);
    })
    .join("");
}

function editButton(code: string, info: string): string {
  const kind = /\splayground\b/.test(info) ? "playground" : "snippet";
  const source = publish("snippet", editableSnippet(code));
  return `<p class="live-edit live-scripted"><button type="button" class="live-button" data-live="${kind}" data-src="${source}">Edit</button></p>`;
}

/**
 * Gives each twoslash block an Edit button, and renders `<Stepper />` and
 * `<Exercises />`. All of it is static HTML, which one `<LivePage />` at the end
 * of the page brings to life. A block marked `playground` opens by itself.
 */
export function liveMarkdown(md: MarkdownRenderer, base: string): void {
  const { rules } = md.renderer;
  const { fence } = rules;
  if (!fence) throw new Error("Markdown has no rule to build on.");

  md.core.ruler.push("live", ({ tokens, Token }) => {
    const tags = tokens.filter(
      ({ type, content }) => type.startsWith("html_") && tag.test(content),
    );
    for (const token of tags) token.type = "live";
    const isEditable = tokens.some(
      ({ type, info }) => type === "fence" && isTwoslash(info),
    );
    if (tags.length === 0 && !isEditable) return;
    const page = new Token("html_block", "", 0);
    page.content = "<LivePage />\n";
    tokens.push(page);
  });

  rules.fence = (tokens, index, ...rest) => {
    const { info = "", content = "" } = tokens[index] ?? {};
    const block = fence(tokens, index, ...rest);
    return isTwoslash(info)
      ? block.replace(/<\/div>\s*$/, (end) => editButton(content, info) + end)
      : block;
  };

  rules.live = (tokens, index, options, env, self) => {
    const name = tag.exec(tokens[index]?.content ?? "")?.[1];
    const page = env as unknown as MarkdownEnv;
    linkStyles(page, name === "Stepper" ? "stepper" : "exercise", base);
    if (name === "Stepper") return stepper(page);
    return exercises(page, (text) => {
      const own = { ...page };
      return self.render(md.parse(text, own), options, own);
    });
  };
}
