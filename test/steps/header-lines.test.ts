import assert from "node:assert/strict";
import { test } from "node:test";
import { playOnWire, response } from "../support/wire";

const DATE = "Wed, 21 Oct 2026 07:28:00 GMT";
const COOKIE = `id=7; Expires=${DATE}; Path=/`;
const atComma = (value) => value.split(", ");

/** A header, its lines, and an expectation. */
const HOLD = [
  ["Set-Cookie", [COOKIE], `is "${COOKIE}"`],
  ["Set-Cookie", [COOKIE, "theme=dark"], `is "${COOKIE}, theme=dark"`],
  ["Set-Cookie", [COOKIE, "theme=dark"], `lists "theme=dark" and "${COOKIE}"`],
  ["Set-Cookie", [COOKIE], 'does not list "id=7; Expires=Wed, 28 Oct 2026 07:28:00 GMT; Path=/"'],
  [
    "Set-Cookie",
    [`id=7; path=/; Expires=${DATE}; max-age=9; SameSite=lax`],
    'is "id=7; SameSite=Lax; Max-Age=9; Path=/"',
  ],
  ["Set-Cookie", ["id=7; Secure; Path=/"], 'includes "id=7; Path=/; Secure"'],
  ["Set-Cookie", ["cart=tea=1,rice=2"], 'is "cart=tea=1,rice=2"'],
  ["Last-Modified", [DATE], 'is "October 21, 2026 07:28:00 GMT"'],
  ["Location", ["/tea, green"], 'is "/tea, green"'],
  ["Location", ["/tea", "/rice"], 'is "/tea, {origin}/rice"'],
  ["ETag", ['"v1"', '"v2"'], `is '"v1", "v2"'`],
  ["Content-Type", ['text/csv; note="a, b"'], 'is "text/csv"'],
  ["Allow", ["PUT,GET", "HEAD"], 'is "GET, HEAD, PUT"'],
  ["Vary", ["Accept", "origin"], 'lists "Origin" and "Accept"'],
  ["Cache-Control", ['no-cache="a, b"', "private"], `is 'private, no-cache="a, b"'`],
  ["Link", ["</a,b>; rel=next", "</c>; rel=last"], 'is "</a,b>; rel=next, </c>; rel=last"'],
  ["X-Tags", ["tea, rice", "salt"], 'is "tea, rice, salt"'],
  ["X-Days", ["Mon", "Tue", "12"], 'is "Mon, Tue, 12"'],
];

const FAIL = [
  ["Set-Cookie", atComma(COOKIE), `is "${COOKIE}"`],
  ["Set-Cookie", atComma(COOKIE), `is absent or "${COOKIE}"`],
  ["Set-Cookie", atComma(COOKIE), `includes "${COOKIE}"`],
  ["Set-Cookie", atComma(COOKIE), `lists "${COOKIE}"`],
  ["Set-Cookie", [...atComma(COOKIE), "theme=dark"], `is "${COOKIE}, theme=dark"`],
  ["Set-Cookie", ["id=7, theme=dark"], 'is "id=7, theme=dark"'],
  ["Set-Cookie", ["id=7, theme=dark"], 'includes "theme=dark"'],
  ["Set-Cookie", ["id=7", "theme=dark"], 'is "id=7"'],
  ["Set-Cookie", ["id=7; Path=/"], 'is "id=7"'],
  ["Set-Cookie", ["id=7; Path=/Shop"], 'is "id=7; Path=/shop"'],
  ["Set-Cookie", ["id=7; Expires=Wed, 28 Oct 2026 07:28:00 GMT"], `includes "${COOKIE}"`],
  ...["Last-Modified", "Expires", "Retry-After", "X-Due"].map((name) => [name, atComma(DATE), `is "${DATE}"`]),
  ["Last-Modified", [DATE, DATE], `is "${DATE}"`],
  ["Location", ["/tea", "green"], 'is "/tea, green"'],
  ["ETag", ['"a', 'b"'], `is '"a, b"'`],
  ["Content-Type", ["text/csv;charset=UTF-8", "text/html"], 'is "text/csv"'],
  ["Content-Type", ["text/csv;charset=UTF-8, text/html"], 'is "text/csv"'],
  ["Content-Disposition", ["inline; filename=a", "b.txt"], 'is "inline; filename=a, b.txt"'],
  ["Cache-Control", ['no-cache="a', 'b"'], `is 'no-cache="a, b"'`],
  ["Link", ["</a", "b>"], 'is "</a, b>"'],
  ["Allow", ["GET"], 'includes "GET, PUT"'],
];

const TRANSPORTS = { undici: "the client sends GET /", "a bare socket": "the client sends HEAD /" };

const sending =
  (name, ...answers) =>
  (socket, number) =>
    socket.end(response([...answers[number - 1].map((line) => `${name}: ${line}`), "Content-Length: 0"]));

for (const [transport, send] of Object.entries(TRANSPORTS)) {
  for (const [cases, verb, outcome] of [
    [HOLD, "passes", /^passed$/],
    [FAIL, "fails", /^The header \S+ is not as expected/],
  ]) {
    for (const [name, lines, expectation] of cases) {
      test(`on ${transport}, ${name} ${JSON.stringify(lines)} ${verb}: ${expectation}`, async () => {
        assert.match(await playOnWire(sending(name, lines), [send, `the header "${name}" ${expectation}`]), outcome);
      });
    }
  }

  test(`on ${transport}, a header repeats an earlier one only if its lines mean the same`, async () => {
    const repeats = (name, ...answers) =>
      playOnWire(sending(name, ...answers), [send, send, `the header "${name}" repeats any that request 1 got`]);
    assert.equal(await repeats("Vary", ["Accept", "Origin"], ["Origin, Accept"]), "passed");
    assert.equal(await repeats("Set-Cookie", [COOKIE, "a=1"], [COOKIE, "a=1"]), "passed");
    assert.match(await repeats("Set-Cookie", ["a=1", "b=2"], ["a=1, b=2"]), /not as expected/);
    assert.match(await repeats("Expires", [DATE], atComma(DATE)), /got: +2 lines: "Wed" and "21 Oct/);
  });
}

test("a redirect with two different Locations is not followed", async () => {
  const follow = (lines) =>
    playOnWire(sending("Location", lines, []), ["the client sends GET /", "the client follows the redirect"]);
  assert.equal(await follow(["/tea"]), "passed");
  assert.match(await follow(["/tea", "green"]), /no redirect to follow/);
});
