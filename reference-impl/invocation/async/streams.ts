import { DispatchError, type Response } from "../../container";
import type { Invocation } from "../../contracts";
import { writersOf } from "../conversion/converters";
import { DeferredResult, task } from "./async-results";
import { startAsyncWork } from "./async-work";
import type { Emitter, EventFields } from "./emitter";

export class Stream {
  constructor(readonly write: (response: Response) => unknown) {}
}

/** A body that `write` writes on the executor, after the first dispatch has ended. */
export const stream = (write: Stream["write"]): Stream => new Stream(write);

export function startStream({ write }: Stream, call: Invocation): Promise<void> {
  const { response } = call;
  response.release();
  const work = async (): Promise<Response> => {
    await write(response);
    response.flush();
    return response;
  };
  return startAsyncWork(task(work), call);
}

/** A line break in a field would start another, so data gets a line for each of its own. */
function asEvent(data: Buffer, { id, event, retry }: EventFields): string {
  const fields = Object.entries({ id, event, retry }).filter(([, value]) => value !== undefined);
  const lines = [
    ...fields.map(([name, value]) => `${name}:${String(value).replace(/[\r\n]/g, " ")}`),
    ...data
      .toString()
      .split(/\r\n?|\n/)
      .map((line) => `data:${line}`),
  ];
  return `${lines.join("\n")}\n\n`;
}

/** It reads like what the operating system would say, so that the resolvers take it for a client that has gone. */
const brokenPipe = (): Error => Object.assign(new Error("Broken pipe"), { syscall: "write" });

export async function startEmitting(emitter: Emitter, call: Invocation): Promise<void> {
  const { request, response, setup } = call;
  const { events, timeout } = emitter.options;
  const result = new DeferredResult({ timeout });
  const commit = (content: string | Buffer = ""): void => {
    if (events && !response.header("content-type")) response.setHeader("Content-Type", "text/event-stream");
    response.write(content);
    response.flush();
  };
  response.release();
  // Spring registers no callback of an emitter that has already ended.
  const wasOpen = emitter.open;
  request.exchange.cleanups.push(async () => {
    emitter.expire();
    if (wasOpen) await emitter.onCompletion?.();
  });
  await startAsyncWork(result, call, {
    async onTimeout() {
      emitter.expire();
      await emitter.onTimeout?.();
    },
    async onHangUp() {
      const error = brokenPipe();
      emitter.expire();
      try {
        await emitter.onError?.(error);
      } catch (failure) {
        setup.settings.log?.({ fact: "ignored", error: failure });
      }
      result.fail(error);
    },
  });
  await emitter.attach({
    async send(value, fields) {
      const [converter] = writersOf(value, setup).converters;
      if (!converter) throw new DispatchError("illegal-argument", "No converter writes what the emitter was sent.");
      const content = await converter.write(value, undefined, call);
      commit(events ? asEvent(content, fields) : content);
      await response.drained();
    },
    end(error) {
      if (!error) commit();
      result.set(error ?? response);
    },
  });
}
