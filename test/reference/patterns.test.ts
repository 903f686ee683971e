import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { indexByPatterns, syntaxFor } from "../../reference-impl/patterns";
import { parseSegment } from "../../reference-impl/patterns/segment";
import { BEHAVIOURS } from "../../reference-impl/setups";

const SEEDED = { seed: 9110, numRuns: 1000 };
const joined = (item, separator, maxLength) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(separator));

/** Gives each `{}` a name of its own. */
function named(text) {
  let count = 0;
  return text.replace(/\{(?=[}:])/g, () => `{v${count++}`);
}

test("a segment matches and captures as the greedy regular expression would", () => {
  const patterns = joined(fc.constantFrom("a", "b", "ab", "*", "?", "{}"), "", 6);
  let matches = 0;
  fc.assert(
    fc.property(patterns, fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 7 }), (text, value) => {
      const expected = new RegExp(`^${text.replaceAll("?", ".").replaceAll("*", ".*").replaceAll("{}", "(.*)")}$`).exec(
        value,
      );
      const segment = parseSegment(named(text));
      const variables = new Map();
      assert.equal(segment.matches(value, variables), expected !== null);
      if (!expected) return;
      matches++;
      assert.deepEqual(
        segment.names.map((name) => variables.get(name)),
        expected.slice(1),
      );
    }),
    SEEDED,
  );
  assert.ok(matches > 100);
});

const patternTexts = joined(fc.constantFrom("a", "b", "a", "b", "*", "**", "{}", "a*", "{:[ab]}", ""), "/", 3).map(
  (text) => named(`/${text}`),
);
const paths = joined(fc.constantFrom("a", "b", "a", "b", "ab", "%61", "a;v=1", ""), "/", 4).map((path) => `/${path}`);

for (const profile of ["spring-5.3", "spring-6.2"]) {
  for (const parsed of [true, false]) {
    const syntax = syntaxFor(BEHAVIOURS[profile], parsed);
    const parseIfWellFormed = (text) => {
      try {
        return [syntax.parse(text)];
      } catch (error) {
        assert.ok(error instanceof SyntaxError);
        return [];
      }
    };
    const kind = `${parsed ? "parsed" : "Ant"} patterns in ${profile}`;

    // All that follows the lookup depends on this list alone, so the same list means the same handler or ambiguity.
    test(`for ${kind}, the index finds the very routes that a scan does, in their order`, () => {
      const tables = fc.array(fc.array(patternTexts, { minLength: 1, maxLength: 2 }), { minLength: 4, maxLength: 12 });
      const seen = { rivals: 0, narrowed: 0 };
      fc.assert(
        fc.property(tables, paths, (table, text) => {
          const routes = table.map((texts, place) => ({ place, patterns: texts.flatMap(parseIfWellFormed) }));
          const path = syntax.read(text);
          const matching = (some) =>
            some
              .filter(({ patterns }) =>
                patterns.some((one) => one.match(path) ?? syntax.secondChoice?.(one)?.match(path)),
              )
              .map(({ place }) => place);
          const candidates = indexByPatterns(routes, ({ patterns }) => patterns)(path);
          assert.deepEqual(matching(candidates), matching(routes));
          seen.rivals += Number(matching(routes).length > 1);
          seen.narrowed += Number(candidates.length < routes.length);
        }),
        SEEDED,
      );
      assert.ok(seen.rivals > 200 && seen.narrowed > 200, JSON.stringify(seen));
    });

    test(`any text is one of the ${kind} or a syntax error, and any path can be matched against it`, () => {
      const noise = fc.string({ unit: fc.constantFrom(..."/{}*?:a.%;[(\\") }).map((text) => `/${text}`);
      fc.assert(
        fc.property(noise, noise, (text, path) => {
          for (const pattern of parseIfWellFormed(text)) {
            const variables = pattern.match(syntax.read(path));
            assert.ok(variables === undefined || variables instanceof Map);
          }
        }),
        SEEDED,
      );
    });
  }
}

// By backtracking, each of these would take more steps than there is time for.
test("many wildcards and a long path that nearly matches are no trouble", () => {
  const [parsed, ant] = [true, false].map((choice) => syntaxFor(BEHAVIOURS["spring-6.2"], choice));
  for (const gap of ["*", "{}"]) {
    const text = named(`/${`${gap}a`.repeat(30)}b*c`);
    for (const syntax of [parsed, ant])
      assert.equal(syntax.parse(text).match(syntax.read(`/${"a".repeat(8000)}c`)), undefined);
  }
  assert.equal(ant.parse(`${"/**/a".repeat(30)}/b`).match(ant.read("/a".repeat(4000))), undefined);
});
