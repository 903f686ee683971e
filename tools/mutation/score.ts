import { existsSync, readFileSync } from "node:fs";
import { table } from "../documents/markdown";

interface Report {
  files: Record<string, { mutants: { status: string; statusReason?: string }[] }>;
}

const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

function row(name: string, statuses: string[]): string[] {
  const count = (...wanted: string[]): number => statuses.filter((status) => wanted.includes(status)).length;
  const [excluded, caught] = [count("Ignored"), count("Killed", "Timeout")];
  const judged = statuses.length - excluded;
  return [name, statuses.length, excluded, caught, judged - caught, percent(caught, judged)].map(String);
}

/** The score of the folders that have a report. Whatever was neither caught nor excluded counts as a survivor. */
export function scoreTable(reports: Map<string, string>): string {
  const folders = [...reports]
    .filter(([, path]) => existsSync(path))
    .map(([folder, path]) => {
      const { files }: Report = JSON.parse(readFileSync(path, "utf8"));
      return { folder, mutants: Object.values(files).flatMap(({ mutants }) => mutants) };
    });
  const all = folders.flatMap(({ mutants }) => mutants);
  const rows = [...folders, { folder: "all", mutants: all }].map(({ folder, mutants }) =>
    row(
      folder,
      mutants.map(({ status }) => status),
    ),
  );
  const reasons = all.filter(({ status }) => status === "Ignored").map(({ statusReason }) => statusReason);
  const excluded = [...new Set(reasons)].map(
    (reason) => `${reason}: ${reasons.filter((other) => other === reason).length}`,
  );
  return [
    table(["Folder", "Mutants", "Excluded", "Caught", "Survived", "Score"], rows),
    "",
    `Excluded: ${percent(reasons.length, all.length)}`,
    ...excluded,
  ].join("\n");
}
