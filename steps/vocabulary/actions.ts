import type { Action, ActionOf, AsyncResult, Observable, Scope } from "../../protocol";
import { oneOf, wordFor } from "./grammar";
import "./observations";
import "./results";

type Store = { scope?: Scope };
type Validators = Omit<ActionOf<"checkNotModified">, "do">;

wordFor<Store>("store", "Where an attribute lives.", {
  attribute: {},
  "session attribute": { scope: "session" },
  "context's attribute": { scope: "context" },
  "context's session attribute": { scope: "contextSession" },
  "model attribute": { scope: "model" },
  "redirect attribute": { scope: "redirect" },
  "flash attribute": { scope: "flash" },
  "output flash attribute": { scope: "outputFlash" },
  "input flash attribute": { scope: "inputFlash" },
});

oneOf<Validators>("validators", "What a conditional request is checked against.", {
  "the time {time}": (lastModified: number) => ({ lastModified }),
  "an unknown time": () => ({ lastModified: -1 }),
  "the ETag {string}": (etag: string) => ({ etag }),
  "the ETag {string} and the time {time}": (etag: string, lastModified: number) => ({ etag, lastModified }),
});

wordFor("destructionScope", "What a destruction callback is registered on.", {
  "the context": "context",
  "its web request": "handler",
});

export const action = oneOf<Action[]>("action", "What a component does when it is called.", {
  "returns {result}": (result: Action) => [result],
  "throws {string}": (error: string) => [{ do: "throw", error }],
  "refuses requests": () => [{ do: "refuse" }],
  "refuses requests with status {int}": (code: number) => [{ do: "status", code }, { do: "refuse" }],
  "notes {observation}": (observation: { what: Observable }) => [{ do: "observe", ...observation }],
  "does nothing": () => [],
  "sets the status {int}": (code: number) => [{ do: "status", code }],
  "sets the header {string} to {string}": (name: string, value: string) => [{ do: "header", name, value }],
  "writes {string}": (text: string) => [{ do: "write", text }],
  "commits the response": () => [{ do: "flush" }],
  "sends the error {int}": (code: number) => [{ do: "sendError", code }],
  "sends a redirect to {path}": (path: string) => [{ do: "redirect", path }],
  "includes {path}": (path: string) => [{ do: "include", path }],
  "forwards to {path}": (path: string) => [{ do: "forward", path }],
  "checks the request against {validators}": (validators: Validators) => [{ do: "checkNotModified", ...validators }],
  "sets the {store} {string} to {string}": (store: Store, name: string, value: string) => [
    { do: "setAttribute", name, value, ...store },
  ],
  "sets the {store} {string} to the list {names}": (store: Store, name: string, value: string[]) => [
    { do: "setAttribute", name, value, ...store },
  ],
  "removes the {store} {string}": (store: Pick<ActionOf<"removeAttribute">, "scope">, name: string) => [
    { do: "removeAttribute", name, ...store },
  ],
  "invalidates the session": () => [{ do: "invalidateSession" }],
  "marks the session complete": () => [{ do: "completeSession" }],
  "changes the locale to {string}": (locale: string) => [{ do: "changeLocale", locale }],
  "clears the view": () => [{ do: "clearView" }],
  "registers the destruction callback {string} on {destructionScope}": (name: string, on: "context" | "handler") => [
    { do: "onDestroy", name, on },
  ],
  "keeps the context": () => [{ do: "keepContext" }],
  "waits for the signal {string}": (signal: string) => [{ do: "wait", signal }],
  "runs {string} as a child task": (name: string) => [{ do: "spawn", name }],
  "completes {string} with {result}": (name: string, result: AsyncResult) => [{ do: "complete", name, result }],
  "refreshes the registry": () => [{ do: "refresh" }],
});
