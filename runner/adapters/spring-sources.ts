import { join } from "node:path";
import type { Profile } from "../../protocol";
import { projectIn, type Sources } from "./jvm";

type Renames = Record<string, string>;

const SINCE_7: Renames = {
  "org.eclipse.jetty.ee10": "org.eclipse.jetty.ee11",
  "boot.web.embedded.tomcat.TomcatServletWebServerFactory": "boot.tomcat.servlet.TomcatServletWebServerFactory",
  "boot.web.embedded.tomcat.": "boot.tomcat.",
  "boot.web.server.ErrorPage": "boot.web.error.ErrorPage",
  "boot.web.servlet.context.": "boot.web.server.servlet.context.",
  "boot.web.servlet.error.": "boot.webmvc.error.",
  "boot.web.servlet.server.": "boot.web.server.servlet.",
  "boot.autoconfigure.web.servlet.": "boot.webmvc.autoconfigure.",
  "server.servlet.encoding.": "spring.servlet.encoding.",
  "server.error.": "spring.web.error.",
};

/** The sources are written for Spring 6.2 and Boot 3.5. Other lines have some packages, methods and properties under other names. */
const RENAMES: Record<Profile, Renames> = {
  "spring-5.3": {
    "jakarta.servlet": "javax.servlet",
    "jakarta.validation": "javax.validation",
    "jakarta.security": "javax.security",
    "requests.requestMatchers(": "requests.mvcMatchers(",
  },
  "spring-6.2": {},
  "spring-7.0": SINCE_7,
  "spring-7.1": SINCE_7,
};

/** The Spring adapter's files by their paths, as one line of Spring needs them. */
export function readSources(line: Profile): Sources {
  const renamed = (text: string): string =>
    Object.entries(RENAMES[line]).reduce((result, [old, own]) => result.replaceAll(old, own), text);
  const files = [...projectIn(join("adapters", "spring"))];
  return new Map(files.map(([file, text]) => [file, file === "pom.xml" ? text : renamed(text)]));
}
