import { filesIn, type Starter, template } from "../starter";

export const java: Starter = {
  // The JAR's manifest has the class path, whose separator on a command line differs between systems.
  command: "java -jar target/adapter.jar",
  build: "mvn --batch-mode --quiet compile",
  setUp: [
    "- uses: actions/setup-java@v5",
    "  with:",
    "    distribution: temurin",
    "    java-version: 17",
    "    cache: maven",
  ],
  ignored: ["target/"],
  extraFiles: () => ({
    ...filesIn("adapters/java/src/main/java", "tck"),
    "tck/pom.xml": template("starters/parent-pom.xml"),
  }),
};
