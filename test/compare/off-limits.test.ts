import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { offLimits } from "../../runner/compare/routes/off-limits";

const SEEDED = { seed: 28, numRuns: 500 };

test("a pattern covers the paths that it names, and none of their near misses", () => {
  const cases = [
    ["/a/**", ["/a", "/a/", "/a/b/c"], ["/", "/ab", "/b/a"]],
    ["/a/{*rest}", ["/a", "/a/b/c"], ["/ab"]],
    ["/a/*", ["/a/b", "/a/"], ["/a", "/a/b/c"]],
    ["/a/{id}/b", ["/a/1/b", "/a/x%2Fy/b"], ["/a/b", "/a/1/c", "/a/1/b/c"]],
    ["/a/{id:\\d{2}/?}", ["/a/12", "/a/word"], ["/a", "/a/1/2"]],
    ["/a?c", ["/abc", "/a%C3%A9c", "/a%F0%9F%98%80c"], ["/ac", "/abbc", "/a/c"]],
    ["/**/delete", ["/delete", "/a/b/delete"], ["/delete/a", "/undelete"]],
    ["/admin**", ["/admin", "/administer/users"], ["/adm"]],
    ["/*.pdf", ["/a.pdf", "/a.b.PDF"], ["/a.txt", "/a/b.pdf"]],
    ["/caf%C3%A9/", ["/café", "/CAF%C3%89", "/cafe%CC%81"], ["/cafe"]],
    ["/", ["/", "//", "/;a", "/a/..", "/?a=1"], ["/a"]],
  ];
  for (const [pattern, covered, free] of cases) {
    assert.deepEqual([...covered, ...free].filter(offLimits([pattern])), covered, pattern);
  }
});

test("no spelling gets round a pattern", () => {
  const spellings = [
    ...[
      "?a=/b",
      "/",
      "//",
      ";a=1",
      "/;a",
      "/.",
      ".json",
      ".tar.gz",
      ".",
      "#a",
      "%3Fa",
      "%3Ba",
      "%20",
      "%09",
      "%00.png",
    ],
    ...["%", "%z", "%zz", "%ff", "%E2%82", "%25", "/%", "%2F", "%5C", "/x/..", "/x/%2e%2e"],
  ].map((end) => `/mail/stop${end}`);
  spellings.push(
    ...["//mail/stop", "/mail//stop", "/mail;a/stop", "/x/../mail/stop", "/x/..;/mail/stop", "/x//../mail/stop"],
    ...["/mail%2Fstop", "/mail%252Fstop", "/mail\\stop", "/MAIL/Stop", "/%6dail/%2573top", "/mail/%C5%BFtop"],
    ...["/../mail/stop", "/../shop/mail/stop", "/../../a/b/mail/stop", "http://host/mail/stop", "mail/stop"],
  );
  const isOff = offLimits(["/other", "/mail/stop"]);
  assert.deepEqual(
    spellings.filter((target) => !isOff(target)),
    [],
  );
});

test("a path is off limits where Spring matches it before its dot segments are resolved", () => {
  assert.ok(offLimits(["/mail/**"])("/mail/../orders"));
});

const word = fc.stringMatching(/^[a-m]{1,4}$/);
const escapedAll = (text) => text.replace(/[^/]/g, (letter) => `%${letter.charCodeAt(0).toString(16)}`);
const respelled = (segments) =>
  fc
    .tuple(
      ...segments.map((segment) =>
        fc.tuple(
          fc.constantFrom("/", "/", "//", "/./", "/z/../", "/z/%2e%2e/", "/z/..;/", "\\", "%2F", "%252f"),
          fc.constantFrom(segment, segment.toUpperCase(), escapedAll(segment), escapedAll(escapedAll(segment))),
          fc.constantFrom("", "", ";v=1", "%20"),
        ),
      ),
      fc.constantFrom("", "/", ".json", "%", "%zz", "?q=/../x"),
    )
    .map((parts) => parts.flat().join(""));

test("any mix of spellings of a named path is off limits", () => {
  const hole = (segment) => fc.constantFrom(segment, "*", "**", "{id}", "{id:[a-z]+}", `?${segment.slice(1)}`);
  const cases = fc
    .array(word, { minLength: 1, maxLength: 3 })
    .chain((segments) => fc.tuple(fc.tuple(...segments.map(hole)), respelled(segments)));
  fc.assert(
    fc.property(cases, ([pattern, target]) => offLimits([`/${pattern.join("/")}`])(target)),
    { ...SEEDED, numRuns: 200 },
  );
});

test("one odd spelling of another path stays free", () => {
  const isOff = offLimits(["/stop/**", "/*/stop"]);
  const end = fc.constantFrom("", "/", "//", ";a=1", ".json", "%zz", "%2F", "/.", "?to=/stop");
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 1, maxLength: 4 }),
      end,
      (path, last) => !isOff(`/${path.join("/")}${last}`),
    ),
    SEEDED,
  );
});

test("patterns that would make a regex backtrack without end are answered", () => {
  assert.equal(offLimits([`/${"*a".repeat(50)}b`, `${"/**/a".repeat(50)}/b`])(`/${"a".repeat(500)}`), false);
  assert.equal(offLimits([`${"/**/a".repeat(50)}/b`])("/a".repeat(500)), false);
});

test("a target with too many readings to look at is off limits, unless nothing is", () => {
  const target = `/a%${"25".repeat(400)}41`;
  assert.equal(offLimits(["/stop"])(target), true);
  assert.equal(offLimits([])(target), false);
});
