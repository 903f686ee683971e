import { PassThrough } from "node:stream";
import type { ActionOf } from "../../protocol";

export const STREAM_CAPABILITIES = ["emitters", "do.emitter", "do.emit.text"];

const streams = new WeakMap<object, Map<string, PassThrough>>();

/** An emitter as a Node stream, which the adapter hands to its framework. It has one object for each text. */
export function streamOf(app: object, name: string): PassThrough {
  const byName = streams.get(app) ?? new Map<string, PassThrough>();
  const stream = byName.get(name) ?? new PassThrough({ objectMode: true });
  streams.set(app, byName.set(name, stream));
  return stream;
}

export const streamActions = {
  emit: ({ name, text = "" }: ActionOf<"emit">, _call: unknown, app: object): unknown =>
    streamOf(app, name).write(text),
  end: ({ name }: ActionOf<"end">, _call: unknown, app: object): unknown => streamOf(app, name).end(),
};
