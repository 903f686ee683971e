import type { Action } from "../../protocol";
import { oneOf } from "./grammar";
import "./words";

type Entries = Record<string, string>;

oneOf<Action>("result", "What a script returns, or an async result.", {
  "the body {string}": (text: string) => ({ do: "body", text }),
  "the data {entries}": (fields: Entries) => ({ do: "data", fields }),
  "the view {string}": (name: string) => ({ do: "view", name }),
  "the view {string} with status {int}": (name: string, status: number) => ({ do: "view", name, status }),
  "the view {string} with the model {entries}": (name: string, model: Entries) => ({ do: "view", name, model }),
  "the view object {string}": (name: string) => ({ do: "viewObject", name }),
  "the model {entries}": (entries: Entries) => ({ do: "model", entries }),
  "a {int} entity": (status: number) => ({ do: "entity", status }),
  "a {int} entity {string}": (status: number, text: string) => ({ do: "entity", status, text }),
  "a {int} entity {string} with {header} {string}": (status: number, text: string, name: string, value: string) => ({
    do: "entity",
    status,
    text,
    headers: { [name]: value },
  }),
  "a receipt": () => ({ do: "value", type: "receipt" }),
  "a number": () => ({ do: "value", type: "number" }),
  nothing: () => ({ do: "nothing" }),
  "an empty answer": () => ({ do: "handled" }),
  "the task {string}": (name: string) => ({ do: "task", name }),
  "the deferred result {string}": (name: string) => ({ do: "deferred", name }),
  "the error {string}": (error: string) => ({ do: "throw", error }),
});
