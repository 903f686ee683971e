import { antSyntax } from "./ant";
import { parsedSyntax } from "./parsed";
import type { PatternSwitches, Syntax } from "./syntax";

export const syntaxFor = (switches: PatternSwitches, parsed = switches.parsesPathPatterns): Syntax =>
  (parsed ? parsedSyntax : antSyntax)(switches);

/** A test for an interceptor's or a CORS mapping's patterns. One that can't be parsed is an Ant pattern, for the path as it was sent. */
export function matchesAny(
  syntax: Syntax,
  switches: PatternSwitches,
  texts: string[],
): (path: string, charset?: string) => boolean {
  const testIn = ({ parse, read }: Syntax, text: string) => {
    const pattern = parse(text);
    return (path: string, charset?: string) => pattern.match(read(path, charset));
  };
  const tests = texts.map((text) => {
    try {
      return testIn(syntax, text);
    } catch {
      const test = testIn(antSyntax(switches), text);
      return (path: string) => test(path.replaceAll("%", "%25"));
    }
  });
  return (path, charset) => tests.some((test) => test(path, charset));
}
