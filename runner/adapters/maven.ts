import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { NoVerdictError } from "../ending/exit";
import { temporaryScratch } from "../files/scratch";
import { buildStep } from "./build-cache";
import type { Launch } from "./launch";

/** `adapter` is its name in a sentence. */
export function requireMaven(adapter = "Spring"): void {
  // Through the shell, because on Windows mvn is a batch file.
  if (spawnSync("mvn -version", { shell: true, stdio: "ignore" }).status === 0) return;
  throw new NoVerdictError(
    `The ${adapter} adapter is built with Maven on first use, and "mvn" was not found. Install Maven 3.6.3 or newer (Debian: apt install maven; macOS: brew install maven).`,
  );
}

/** A build is too short to gain from the JVM's slower compiler. */
export const maven = (args: string, cwd: string): Launch => ({
  command: `mvn -B -q ${args}`,
  cwd,
  env: { MAVEN_OPTS: `-XX:TieredStopAtLevel=1 ${process.env.MAVEN_OPTS ?? ""}` },
});

function dependency(coordinates: string, more: string): string {
  const [group, artifact, version] = coordinates.split(":");
  return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${more}</dependency>`;
}

const pomFor = (coordinates: string[], bom: string): string => `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>dispatchtck</groupId><artifactId>additions</artifactId><version>1</version>
  <dependencyManagement><dependencies>${dependency(bom, "<type>pom</type><scope>import</scope>")}</dependencies></dependencyManagement>
  <dependencies>${coordinates.map((one) => dependency(one, "")).join("")}</dependencies>
</project>`;

/** The JARs of these artifacts and of all that they need. Nothing is cached: a team's snapshot changes from run to run. */
export async function resolveArtifacts(coordinates: string[], bom: string): Promise<string[]> {
  if (coordinates.length === 0) return [];
  requireMaven();
  const { folder, remove } = temporaryScratch("maven");
  try {
    writeFileSync(join(folder, "pom.xml"), pomFor(coordinates, bom));
    await buildStep(
      `Finding ${coordinates.join(", ")} with Maven`,
      maven(
        'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath "-Dmdep.outputFile=classpath" -DincludeScope=runtime',
        folder,
      ),
    );
    return readFileSync(join(folder, "classpath"), "utf8").trim().split(delimiter);
  } finally {
    remove();
  }
}
