// The lessons that the shared tests run on, read from the registry in src/lessons/mod.rs.

import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** What a lesson may tell the shared tests, as the default export of `browser.data.ts` in its folder. All of it is optional. */
export interface LessonTestData {
  /** What the last step of every example shows: the average length among the figures, or this text in a panel. */
  result?: "average length" | { panel: string; text: string };
  /** Whether its pictures are also measured on sources with many symbols. */
  takesLargeSources?: boolean;
  /** A query with inputs that are too large to be solved on the page, so that a worker is started. */
  workerQuery?: string;
  /** Removes whatever rightly differs between browsers, before the last step's narration and exported labels are compared. */
  withoutBrowserDifferences?: (ending: { narration: string; labels: string[] }) => { narration: string; labels: string[] };
  /** The queries that benches/large.ts times, by name. The default is a source of 256 symbols. */
  largeQueries?: Record<string, string>;
}

/** The registry has a line `pub mod FOLDER;` for each lesson. */
function registeredFolders(): string[] {
  const lines = readFileSync("src/lessons/mod.rs", "utf8").matchAll(/^pub mod (\w+);/gm);
  const folders = [...lines].map(([, folder]) => folder);
  if (folders.length === 0) throw new Error("src/lessons/mod.rs registers no lesson.");
  return folders;
}

async function readTestData(folder: string): Promise<LessonTestData> {
  const path = `src/lessons/${folder}/browser.data.ts`;
  if (!existsSync(path)) return {};
  const module = (await import(pathToFileURL(path).href)) as { default: LessonTestData };
  return module.default;
}

/** Each lesson's data, by its route. */
export const testData: Record<string, LessonTestData> = {};
for (const folder of registeredFolders()) {
  testData[folder.replaceAll("_", "-")] = await readTestData(folder);
}

/** The route of each lesson, in the order of the menu. */
export const lessons = Object.keys(testData);

export const lessonsWithGames = lessons.filter((route) => existsSync(`src/lessons/${route.replaceAll("-", "_")}/game`));
