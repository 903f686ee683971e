import assert from "node:assert/strict";
import { test } from "node:test";
import { playOnWire, response } from "../support/wire";

const KEEP = "the client keeps its connection";
const GET = "the client sends GET /";
const HEAD = "the client sends HEAD /";
const ONE = "the client has needed no second connection";
const TEA = response(["Content-Length: 3"], "tea");

/** Answers the first request with `first`, and any other with tea. */
const after = (first) => (socket, number) => (number === 1 ? first(socket) : socket.write(TEA));

test("requests of every kind share the kept connection, and another client has its own", async () => {
  const sockets = [];
  const answers = [
    response(["Transfer-Encoding: chunked"], "1\r\nt\r\n2;x=y\r\nea\r\n0\r\nX-Sum: 3\r\n\r\n"),
    response(["Content-Length: 3"]),
    response([], "", 103) + response(["Content-Length: 3"], "", 304),
    response([], "", 204),
    TEA,
    TEA,
  ];
  const answer = (socket, number) => sockets.push(socket) && socket.write(answers[number - 1]);
  const steps = [KEEP, GET, 'the body is "tea"', HEAD, `${GET} with If-None-Match "v1"`, "the status is 304", GET];
  assert.equal(await playOnWire(answer, [...steps, 'the client "bob" sends GET /', GET, ONE]), "passed");
  assert.deepEqual(
    sockets.map((socket) => socket === sockets[0]),
    [true, true, true, true, false, true],
  );
});

for (const [what, send, first, stray] of [
  ["a body after HEAD", HEAD, response(["Content-Length: 3"]), "tea"],
  ["a last chunk after HEAD", HEAD, response(["Transfer-Encoding: chunked"]), "0\r\n\r\n"],
  ["a body after a 204", GET, response(["Content-Length: 3"], "", 204), "tea"],
  ["a line break after a 304", GET, response([], "", 304), "\r\n"],
  ["more than the length", GET, TEA, ", and rice"],
]) {
  const expected = `Request 2 got no response: stray bytes followed the response before it on the connection: ${JSON.stringify(stray)}`;
  test(`${what} fails the next request, whether it comes at once or late`, async () => {
    const atOnce = after((socket) => socket.write(first + stray));
    const late = (socket, number) => socket.write(number === 1 ? first : stray + TEA);
    assert.equal(await playOnWire(atOnce, [KEEP, send, GET]), expected);
    assert.equal(await playOnWire(late, [KEEP, send, GET]), expected);
  });
}

test("a second response to one request is not taken for the next one's", async () => {
  const twice = after((socket) => socket.write(TEA + TEA));
  assert.match(await playOnWire(twice, [KEEP, GET, GET]), /stray bytes .*HTTP\/1.1 200/);
});

for (const [when, answer] of Object.entries({
  "after its response": after((socket) => socket.end(TEA)),
  "at the next request": (socket, number) => (number === 2 ? socket.end() : socket.write(TEA)),
  "by a reset": (socket, number) => (number === 2 ? socket.resetAndDestroy() : socket.write(TEA)),
})) {
  test(`a server that closes unannounced ${when} fails the next request, which is not sent again`, async () => {
    assert.match(await playOnWire(answer, [KEEP, GET, GET]), /^Request 2 .* closed the kept connection/);
  });
}

for (const [reason, first] of Object.entries({
  "it said Connection: close": response(["Content-Length: 3", "Connection: TE, Close"], "tea"),
  "it was in HTTP/1.0": TEA.replace("1.1", "1.0"),
  "it had neither a length nor chunks": response([], "tea"),
})) {
  test(`where ${reason}, the client opens another connection, and a scenario can tell`, async () => {
    const closing = after((socket) => socket.end(first));
    const steps = [KEEP, GET, 'the body is "tea"', ONE, GET, 'the body is "tea"'];
    assert.equal(await playOnWire(closing, steps), "passed");
    assert.match(await playOnWire(closing, [...steps, ONE]), new RegExp(`did not keep.*${reason}`, "s"));
  });
}

test("a body after HEAD shows even where the server then closes the connection", async () => {
  const closing = (socket) => socket.end(response(["Connection: close"], "tea"));
  assert.match(await playOnWire(closing, [KEEP, HEAD, "the body is empty"]), /got: +"tea"/);
});

test("a response that breaks off, or never comes, is no response", async () => {
  const broken = (text) => playOnWire((socket) => socket.end(text), [KEEP, GET]);
  assert.match(await broken(TEA.slice(0, -1)), /in the middle of the body/);
  assert.match(await broken(response(["Transfer-Encoding: chunked"], "3\r\ntea\r\n")), /before its last chunk/);
  assert.match(await playOnWire(() => {}, [KEEP, GET], 20), /none came within/);
});

test("a started request can be watched and given up on a kept connection", async () => {
  const unfinished = after((socket) => socket.write(response(["Transfer-Encoding: chunked"], "1\r\nt\r\n1\r\ne\r\n")));
  const steps = ["the client starts GET /", 'request 1 has received "te"', "the client of request 1 hangs up"];
  assert.equal(await playOnWire(unfinished, [KEEP, ...steps, GET, 'the body is "tea"']), "passed");
});

test("a scenario that misuses a kept connection is told so", async () => {
  const play = (...steps) => playOnWire(() => {}, steps);
  await assert.rejects(play(KEEP, "the client starts GET /", GET), /one request at a time/);
  await assert.rejects(play(ONE), /keeps its connection/);
});
