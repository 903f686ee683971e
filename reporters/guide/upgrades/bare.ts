import type { UpgradeNote } from "./note";

/** What only bare Spring shows. */
// biome-ignore format: a plain note takes one line
export const BARE: UpgradeNote[] = [
  { release: "spring-6.2", likelihood: "likely", ids: ["PATH-1", "PATH-2", "PATH-3.3", "PATH-5", "PATH-8", "INT-11.5"], change: "Parsed patterns replace Ant patterns by default. A doubled slash makes another path, escapes are read as UTF-8, and two variables beat one wildcard." },
  { release: "spring-6.2", likelihood: "likely", ids: ["VIEW-10"], change: "The default model no longer joins a redirect's URL." },
  { release: "spring-6.2", likelihood: "rare", ids: ["ASYNC-3.5"], change: "An error that a filter sends in the async dispatch reaches its error page. Before, the async result took the page's place." },
  { release: "spring-6.2", likelihood: "rare", ids: ["VIEW-3"], change: "A path that starts with `redirect:` or `forward:` can't become the default view name." },
  { release: "spring-6.2", likelihood: "rare", ids: ["VALID-2"], change: "A bound object is validated even if binding failed, so both kinds of error come together." },
  { release: "spring-6.2", likelihood: "added", ids: ["ARG-17"], change: "A language tag such as `de-CH` converts to a locale." },
  { release: "spring-7.0", likelihood: "added", ids: ["BODY-8.1", "BODY-8.2", "BODY-8.12"], change: "Jackson reads dates and times with no further module." },
];
