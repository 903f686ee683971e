import { go } from "./languages/go";
import { java } from "./languages/java";
import { javaServlet } from "./languages/java-servlet";
import { python } from "./languages/python";
import { typescript } from "./languages/typescript";
import { type Files, filesIn, json, template } from "./starter";

export const STARTERS = {
  typescript,
  python,
  java,
  go,
  "java-servlet": javaServlet,
};

export type Language = keyof typeof STARTERS;
export const LANGUAGES = Object.keys(STARTERS) as Language[];

export const kitFolderOf = (language: Language): string => STARTERS[language].kitFolder ?? "vendor";

/** All of a starter but the kit itself, which is to lie at the path `kit`. */
export function starterFiles(language: Language, kit: string): Files {
  const { command, build, setUp = [], devDependencies, ignored, extraFiles } = STARTERS[language];
  const test = `dispatch-tck run --command "${command}" --baseline baseline.txt`;
  const own = filesIn(`starters/${language}`);
  const ending = template("starters/README-ending.md").replace("`vendor/`", `\`${kitFolderOf(language)}/\``);
  return {
    ...own,
    ...extraFiles(),
    "README.md": `${own["README.md"]}\n${ending}`,
    "package.json": json({
      private: true,
      scripts: {
        pretest: build,
        test,
        prenext: build,
        next: `dispatch-tck next --command "${command}"`,
        prebaseline: build,
        baseline: `${test} --update-baseline`,
      },
      devDependencies: { "dispatch-tck": `file:${kit}`, ...devDependencies },
    }),
    ".gitignore": `${["node_modules/", "reports/", ...ignored].join("\n")}\n`,
    ".github/workflows/conformance.yml": template("starters/workflow.yml").replace(
      /^( *)- run: npm install/m,
      (install, indent) => [...setUp.map((line) => indent + line), install].join("\n"),
    ),
  };
}
