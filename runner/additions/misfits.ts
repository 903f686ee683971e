// Refuses libraries that can't work with the release of Boot that runs, before they fail as a NoSuchMethodError.
import { minorOf } from "../adapters/boot-releases";
import { NoVerdictError } from "../ending/exit";
import type { Brought, Kit } from "./class-path";
import type { Entry } from "./dependencies";

export const BOOT_ITSELF = "org.springframework.boot:spring-boot";
const TOMCAT = "org.apache.tomcat.embed:tomcat-embed-core";
const OF_BOOT = "org.springframework.boot:";
const SPRING = "org.springframework:spring-core";
const OTHER_CONTAINER = /:spring-boot-(?:starter-)?(jetty|undertow)$/;

const hasJavax = (tomcat: string): boolean => Number.parseInt(tomcat, 10) < 10;

function misfit({ library = "", version = "" }: Entry, kit: Kit): string | undefined {
  const versionOf = (name: string): string => kit.entries.find((one) => one.library === name)?.version ?? "";
  // A starter has no classes, and Boot's BOM chooses the versions of what it brings.
  if (library.startsWith(OF_BOOT) && !library.includes("-starter")) {
    const fits = library === BOOT_ITSELF ? version === kit.boot : minorOf(version) === minorOf(kit.boot);
    return fits ? undefined : `Run it with --boot-version ${version}`;
  }
  if (library.startsWith("org.springframework:") && minorOf(version) !== minorOf(versionOf(SPRING)))
    return `That has Spring ${versionOf(SPRING)}. Give --boot-version a release with Spring ${minorOf(version)}`;
  if (library === TOMCAT && hasJavax(version) !== hasJavax(versionOf(TOMCAT)))
    return `That has Tomcat ${versionOf(TOMCAT)}, with another Servlet API. Give --boot-version a release that fits`;
  return undefined;
}

function refuseOtherContainer({ name, entries }: Brought): void {
  const container = entries.map(({ library = "" }) => OTHER_CONTAINER.exec(library)?.[1]).find(Boolean);
  // With both, Boot chooses Tomcat.
  if (!container || entries.some(({ library }) => library === TOMCAT)) return;
  throw new NoVerdictError(
    `--with: ${name} brings ${container} in place of Tomcat, and the kit runs Boot only on Tomcat. Name your classes and their other dependencies without it. --adapter spring-${container} shows what that container changes.`,
  );
}

/** `running` are the additions' entries that would be on the class path. */
export function refuseMisfits(brought: Brought[], running: Entry[], kit: Kit): void {
  for (const addition of brought) {
    refuseOtherContainer(addition);
    for (const entry of addition.entries.filter((one) => running.includes(one) && !one.isManaged)) {
      const remedy = misfit(entry, kit);
      if (!remedy) continue;
      throw new NoVerdictError(
        `--with: ${addition.name} brings ${entry.library} ${entry.version}, which does not work on Spring Boot ${kit.boot}. ${remedy}, or name your starter by its pom.xml or its coordinates, so that Boot chooses the versions.`,
      );
    }
  }
}
