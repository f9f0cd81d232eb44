import fs from "node:fs";
import path from "node:path";

const names = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The browser's executable: `CHROME_PATH`, or else the first one on `PATH`. */
export function findChromium(
  { CHROME_PATH, PATH = "" }: NodeJS.ProcessEnv = process.env,
): string {
  if (CHROME_PATH) {
    if (isProgram(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which is not a program.`);
  }
  const found = PATH.split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find(isProgram);
  if (found) return found;
  throw new Error(
    "This needs Chromium, and there is none on PATH. Install it, or set CHROME_PATH to a Chromium or Chrome executable.",
  );
}
