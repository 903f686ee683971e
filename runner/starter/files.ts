import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { projectIn } from "../adapters/jvm";
import { KIT_ROOT } from "../installation/kit";
import { packKit } from "../installation/pack-kit";

/** Contents by path in the new folder. */
export type Files = Record<string, string | Buffer>;

interface Starter {
  command: string;
  /** What has to run before it. */
  build?: string;
  /** Steps of the CI job that install its language. */
  setUp?: string[];
  devDependencies?: Record<string, string>;
  ignored: string[];
  extraFiles(): Files;
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const template = (name: string): Buffer => readFileSync(join(KIT_ROOT, "starters", name));

function filesIn(source: string, target = ""): Files {
  const folder = join(KIT_ROOT, source);
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(files.map(({ name }) => [join(target, name), readFileSync(join(folder, name))]));
}

const STARTERS = {
  typescript: {
    command: "tsx adapter.ts",
    devDependencies: { "@types/node": "^24.0.0", tsx: "^4.20.0", typescript: "~6.0" },
    ignored: [],
    extraFiles: () => ({
      "tsconfig.json": json({
        compilerOptions: {
          target: "ES2023",
          module: "node16",
          types: ["node"],
          strict: true,
          noEmit: true,
          skipLibCheck: true,
        },
      }),
    }),
  },
  python: {
    command: `${process.platform === "win32" ? "python" : "python3"} adapter.py`,
    ignored: ["__pycache__/"],
    extraFiles: () => filesIn("adapters/python/tck", "tck"),
  },
  java: {
    command: `java -cp ${["target/classes", "target/dependency/*"].join(delimiter)} example.MyAdapter`,
    build: "mvn --batch-mode --quiet compile",
    setUp: [
      "- uses: actions/setup-java@v5",
      "  with:",
      "    distribution: temurin",
      "    java-version: 17",
      "    cache: maven",
    ],
    ignored: ["target/"],
    extraFiles: () => Object.fromEntries(projectIn(join("starters", "java"))),
  },
} satisfies Record<string, Starter>;

export type Language = keyof typeof STARTERS;
export const LANGUAGES = Object.keys(STARTERS);

export function starterFiles(language: Language): Files {
  const { command, build, setUp = [], devDependencies, ignored, extraFiles }: Starter = STARTERS[language];
  const kit = packKit();
  const test = `dispatch-tck run --command "${command}" --baseline baseline.txt`;
  return {
    ...filesIn(`starters/${language}`),
    ...extraFiles(),
    "README.md": template("README.md"),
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
      devDependencies: { "dispatch-tck": `file:vendor/${kit.name}`, ...devDependencies },
    }),
    ".gitignore": `${["node_modules/", "reports/", ...ignored].join("\n")}\n`,
    [join(".github", "workflows", "conformance.yml")]: template("workflow.yml")
      .toString()
      .replace(/^( *)- run: npm install/m, (install, indent) =>
        [...setUp.map((line) => indent + line), install].join("\n"),
      ),
    [join("vendor", kit.name)]: kit.content,
  };
}
