/** A fault in dispatch that one release of Spring has, and the next does not. */
export interface Regression {
  broken: string;
  fixed: string;
  fault: string;
  /** The fix, in Spring's repository. */
  commit: string;
  /** Where a scenario for it belongs. A release fixes many things, so only a change here is put down to this fault. */
  rules: string[];
  /** Why no scenario catches it, if none does. */
  missedBecause?: string;
}

const entry = (pair: string, commit: string, rules: string[], fault: string, missedBecause?: string): Regression => {
  const [broken = "", fixed = ""] = pair.split(" ");
  return { broken, fixed, commit, rules, fault, missedBecause };
};

export const REGRESSIONS: Regression[] = [
  entry("5.3.13 5.3.14", "92617666777", ["VIEW-8"], "A redirect ignores the status of its model-and-view"),
  entry("5.3.18 5.3.19", "a7cf19cec5e", ["CALL-11"], "A disallowed field is bound if its letter case differs"),
  entry("5.3.21 5.3.22", "cdd4e8cd7f1", ["PATH-5"], "A wildcard or a variable does not match an escaped line break"),
  entry("5.3.23 5.3.24", "9410998897e", ["COND-12"], "A GET with If-Unmodified-Since loses its validators"),
  entry("6.0.2 6.0.3", "6fe56527833", ["METH-3"], "A method outside the standard set, such as PROPFIND, gets 501"),
  entry("6.0.4 6.0.5", "9c6fd3ed06a", ["MAP-11"], "The 415 for a malformed Content-Type does not say what is consumed"),
  entry("6.0.13 6.0.14", "4dab35205db", ["TRACE-5"], "The error page for a forbidden TRACE echoes the request"),
  entry("6.1.5 6.1.6", "8d05028c2e4", ["ARG-15"], "A list parameter is not found under the name `tag[]`"),
  entry("6.1.11 6.1.12", "152914a752d", ["PART-6"], "The uploads of an async request are never cleaned up"),
  entry("6.1.11 6.1.12", "2fe7ab1f929", ["CORS-10"], "The last of several comma-separated origins keeps its space"),
  entry("6.1.13 6.1.14", "8da31e1db76", ["CORS-10"], "A malformed Origin gives 500, not 403"),
  entry("6.2.2 6.2.3", "d80de043ce2", ["ARG-18"], "The header Priority is bound to a field `priority`"),
  entry("6.2.7 6.2.8", "4a46d957f35", ["MAP-20"], "The prefix `/*` fails at start-up with a path of two segments"),
  entry("6.2.16 6.2.17", "a3f7179ab33", ["RET-3"], "A long but lawful Accept fails the request"),
  entry(
    "6.2.8 6.2.9",
    "6bd12e8680d",
    ["ERR-11"],
    "An error's answer keeps the handler's Content-Disposition",
    "Tomcat 10.1 can't remove a header, so the fix shows only on other containers.",
  ),
  entry(
    "7.0.6 7.0.7",
    "4b211643bb0",
    ["LOC-1"],
    "A blank Accept-Language gives the machine's locale, not the resolver's default",
    "A definition can't give the header's resolver a default locale.",
  ),
  entry("7.0.8 7.0.9", "ad5bd67b310", ["CORS-8"], "One handler's CORS configuration lets a preflight pass for all"),
];
