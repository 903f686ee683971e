import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { listRules } from "../../runner/commands/explain-listing";
import { loadCatalogue } from "../../runner/specification/catalogue";
import { assertExit, Project } from "../support/project";
import { shop } from "../support/shop";

const catalogue = loadCatalogue();
const listing = (query) => listRules(catalogue, query, [], false);
const idsIn = (text) => text.match(/^[A-Z]+-\d+(?= )/gm);

describe("explain, given a name or words", () => {
  it("finds a method however it is written", () => {
    for (const query of [
      "applyPreHandle",
      "APPLYPREHANDLE",
      "applyPreHandle()",
      "`applyPreHandle`",
      "#applyPreHandle",
      "HandlerExecutionChain#applyPreHandle",
      "handlerexecutionchain.applyprehandle",
      "HandlerExecutionChain::applyPreHandle",
      "\tat org.springframework.web.servlet.HandlerExecutionChain.applyPreHandle(HandlerExecutionChain.java:146) ~[a.jar]",
      "applyPre",
    ])
      assert.deepEqual(idsIn(listing(query)), ["INT-1", "INT-3", "INT-4", "CONC-2"], query);
  });

  it("keeps to the class that is named with a method", () => {
    assert.deepEqual(idsIn(listing("DispatcherServlet.triggerAfterCompletion")), ["INT-6", "ERR-10"]);
    assert.deepEqual(idsIn(listing("triggerAfterCompletion")), [
      "INT-2",
      "INT-3",
      "INT-4",
      "INT-6",
      "INT-8",
      "ERR-10",
      "CONC-2",
    ]);
  });

  it("takes a class for its methods too, and for no class whose name only starts alike", () => {
    assert.deepEqual(idsIn(listing("FlashMap")), ["FLASH-1", "FLASH-2", "FLASH-5", "FLASH-3", "FLASH-6"]);
    assert.deepEqual(idsIn(listing("FrameworkServlet$RequestBindingInterceptor")), ["ASYNC-8"]);
  });

  it("tells an annotation from a class of its name only by the @", () => {
    assert.deepEqual(idsIn(listing("@Controller")), ["INIT-8"]);
    assert.deepEqual(idsIn(listing("Controller")), ["CALL-2", "INIT-8"]);
  });

  it("reads an exception's line from a log", () => {
    const line =
      "Caused by: org.springframework.web.HttpRequestMethodNotSupportedException: Request method 'PUT' is not supported";
    assert.deepEqual(idsIn(listing(line)), ["MAP-10"]);
  });

  it("picks a name out of a log's line, or of a whole stack trace", () => {
    const logged =
      "WARN [exec-1] .w.s.m.s.DefaultHandlerExceptionResolver : Resolved [org.springframework.web.HttpRequestMethodNotSupportedException: Request method 'PUT' is not supported]";
    assert.deepEqual(idsIn(listing(logged)), ["MAP-10"]);
    const trace =
      "com.acme.OutOfStock: sku 7\n\tat com.acme.Stock.take(Stock.java:9)\n\tat org.springframework.web.servlet.HandlerExecutionChain.applyPreHandle(HandlerExecutionChain.java:146)";
    assert.deepEqual(idsIn(listing(trace)), idsIn(listing("applyPreHandle")));
  });

  it("falls back on the class of a method that no rule names, and says so", () => {
    assert.match(
      listing("FlashMap#hashCode"),
      /^No rule names "FlashMap#hashCode"\. Its class FlashMap is named by 5 rules/,
    );
  });

  it("gives the glossary's entry for a term", () => {
    assert.match(listing("foreign context"), /^foreign context: .*\n {2}In Spring: RequestAttributes/);
  });

  it("names the nearest where nothing matches", () => {
    assert.throws(() => listing("applyPreHandel"), /The nearest is "applyPreHandle"/);
    assert.throws(() => listing("traling slsh"), /The nearest is "trailing slash"/);
  });

  it("lists rules from the command line, and starts no adapter for it", async () => {
    const explain = (...args) => new Project().tck(["explain", ...args, "--command", "exit 1"]);
    const annotation = await explain("@ResponseStatus");
    assertExit(annotation, 0);
    assert.deepEqual(idsIn(annotation.stdout), ["RET-5", "ERR-8"]);
    assert.deepEqual(idsIn((await explain("Trailing", "slashes")).stdout).slice(0, 2), ["PATH-7", "WRAP-6"]);
    assertExit(await explain("doDespatch"), 2);
  });

  it("searches a user's own features", async () => {
    assert.deepEqual(idsIn((await shop().tck(["explain", "guard", "shop.feature"])).stdout), ["SHOP-2", "SHOP-1"]);
  });
});
