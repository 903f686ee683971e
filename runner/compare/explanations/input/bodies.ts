import { isJsonType } from "../../probes/plain";
import { isOf } from "../dispatch/sightings";
import type { Explanation, Sighting } from "../explanation";
import { departuresFrom } from "./departure";
import { soundBody } from "./evidence";

/** A form or an upload without a body lacks its fields, of which other rules speak. */
const takesJson = ({ plain }: Sighting): boolean => isJsonType(plain?.probe.request.headers["content-type"] ?? "");

export const BODIES: Explanation[] = [
  ...departuresFrom({
    subject: "Malformed JSON",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["ARG-5.3[malformed]"],
    isProbe: (sighting) => isOf(sighting, "invalid-json"),
  }),
  ...departuresFrom({
    subject: "A body that is missing or the JSON `null`",
    status: 400,
    mistakes: ["accepted", 415, 500],
    rules: ["ARG-5.3[empty]", "ARG-5.3[nothing]", "ARG-5.3[null]"],
    isProbe: (sighting) => isOf(sighting, "empty-body", "no-body", "null-body") && takesJson(sighting),
  }),
  ...departuresFrom({
    subject: "JSON that has a word for a number",
    status: 400,
    mistakes: ["accepted", 500],
    rules: ["ARG-22.2[word]"],
    isProbe: (sighting) => isOf(sighting, "mistyped-member"),
    control: soundBody,
  }),
];
