import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { formatHttpDate, parseHttpDate, wholeSeconds } from "../../reference-impl/http/dates";
import { parseLocale, preferredLanguage } from "../../reference-impl/http/languages";
import { splitList } from "../../reference-impl/http/lists";
import { acceptedTypes, contentTypeOf, formatMediaType, parseMediaType } from "../../reference-impl/http/media-type";
import { climbsOut, decode, resolvedPath, withoutMatrixParameters } from "../../reference-impl/http/paths";
import { remembering } from "../../reference-impl/http/remembering";
import { BEHAVIOURS } from "../../reference-impl/setups";

const SEEDED = { seed: 9110, numRuns: 500 };
const token = fc.stringMatching(/^[a-p][a-z\d+.-]{0,5}$/);

test("an instant reads the same in each of the three forms of date", ({ mock }) => {
  mock.timers.enable({ apis: ["Date"], now: Date.UTC(2030, 0) });
  fc.assert(
    fc.property(fc.integer({ min: Date.UTC(1981, 0), max: Date.UTC(2080, 11) }), (time) => {
      const standard = formatHttpDate(time);
      const [weekday, day, month, year, clock] = standard.replace(",", "").split(" ");
      const longWeekday = new Date(time).toLocaleDateString("en", { weekday: "long", timeZone: "UTC" });
      const rfc850 = `${longWeekday}, ${day}-${month}-${year.slice(2)} ${clock} GMT`;
      const asctime = `${weekday} ${month} ${day.replace(/^0/, " ")} ${clock} ${year}`;
      assert.deepEqual([standard, rfc850, asctime].map(parseHttpDate), Array(3).fill(wholeSeconds(time)));
    }),
    SEEDED,
  );
});

test("a list splits into its members, commas inside quotes and all", () => {
  const member = fc.oneof(token, fc.stringMatching(/^(W\/)?"[a-z, ]{0,6}"$/));
  fc.assert(
    fc.property(fc.array(member), fc.constantFrom(",", ", ", " ,, "), (members, comma) => {
      assert.deepEqual(splitList(members.join(comma)), members);
    }),
    SEEDED,
  );
});

test("a media type reads back as it was written", () => {
  const parameters = fc.dictionary(token, fc.stringMatching(/^[a-z ;,"=]{1,5}$/), { maxKeys: 2 });
  fc.assert(
    fc.property(token, token, parameters, (type, subtype, entries) => {
      const mediaType = { type, subtype, parameters: new Map(Object.entries(entries)), quality: 1 };
      assert.deepEqual(parseMediaType(formatMediaType(mediaType), BEHAVIOURS["spring-7.1"]), mediaType);
    }),
    SEEDED,
  );
});

test("Accept loses no type, and is ranked by quality", () => {
  const wish = fc.tuple(fc.constantFrom("text/csv", "text/*", "*/*", "image/png"), fc.constantFrom(0, 0.5, 0.8, 1));
  fc.assert(
    fc.property(fc.array(wish, { minLength: 1 }), (wishes) => {
      const ranked = acceptedTypes(wishes.map((pair) => pair.join(";q=")).join(), BEHAVIOURS["spring-6.2"]);
      const qualities = wishes.map(([, quality]) => quality).sort((one, other) => other - one);
      assert.deepEqual(
        ranked.map(({ quality }) => quality),
        qualities,
      );
    }),
    SEEDED,
  );
});

test("noise in a header makes no parser throw, or give what can't be sent back", () => {
  const lenient = BEHAVIOURS["spring-5.3"];
  const noise = fc.string({ unit: fc.constantFrom(...'de/*;q=0.,"\\ -<é') });
  fc.assert(
    fc.property(noise, (header) => {
      assert.equal(parseHttpDate(header), undefined);
      assert.match(preferredLanguage(header) ?? "en", /^[a-z][a-zA-Z\d-]+$/);
      const types = [contentTypeOf(header, lenient) ?? [], acceptedTypes(header, lenient) ?? []].flat();
      for (const type of types) assert.ok(parseMediaType(formatMediaType(type), lenient));
    }),
    SEEDED,
  );
});

// The values are those that Spring 6.2 gives an argument.
test("an extended language takes the place of its macrolanguage, but only in a language tag", () => {
  const locales = {
    "zh-yue": "yue",
    "zh-cmn-Hans-CN": "cmn-Hans-CN",
    "ZH-Yue-abc-def-HK": "yue-HK",
    "zh-yue-abc-def-ghi-HK": "yue",
    "de-CH-abc": "de-CH",
    zh_yue: "zh",
  };
  for (const [text, locale] of Object.entries(locales)) assert.equal(parseLocale(text), locale);
});

test("a path that is left as it is had nothing to resolve", () => {
  const inFull = (path) => posix.normalize(decode(withoutMatrixParameters(path)));
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom("/", "/", "a", ".", "..", "%2e", ";"), maxLength: 5 }), (text) => {
      assert.equal(resolvedPath(text), inFull(text));
      assert.equal(climbsOut(`/${text}`), `${inFull(`./${text}`)}/`.startsWith("../"));
    }),
    SEEDED,
  );
});

test("a parsed value is remembered, until too many others have come", () => {
  const computed = [];
  const double = remembering((key) => computed.push(key) && key * 2);
  assert.deepEqual([double(1), double(1)], [2, 2]);
  assert.deepEqual(computed, [1]);
  for (let key = 2; key <= 300; key++) double(key);
  double(1);
  assert.equal(computed.at(-1), 1);
});
