import fs from "node:fs";
import path from "node:path";

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The executable that `variable` names, or else the first of `names` on `PATH`. */
function find(
  browser: string,
  variable: string,
  names: readonly string[],
  { [variable]: chosen, PATH = "" }: NodeJS.ProcessEnv,
): string {
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new Error(`${variable} is ${chosen}, which is not a program.`);
  }
  const found = PATH.split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(isProgram);
  if (found) return found;
  throw new Error(
    `This needs ${browser}, and there is none on PATH. Install it, or set ${variable} to its executable.`,
  );
}

export function findChromium(env: NodeJS.ProcessEnv = process.env): string {
  const names = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "chrome.exe",
  ];

  return find("Chromium or Chrome", "CHROME_PATH", names, env);
}

export function findFirefox(env: NodeJS.ProcessEnv = process.env): string {
  const names = ["firefox-esr", "firefox", "firefox.exe"];
  return find("Firefox", "FIREFOX_PATH", names, env);
}
