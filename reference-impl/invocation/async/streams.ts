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

/** Puts the headers of the entity around a stream on the response, if they are not there yet. */
type ReleaseHeaders = () => void;

export function startStream({ write }: Stream, call: Invocation, releaseHeaders?: ReleaseHeaders): Promise<void> {
  const { response } = call;
  response.release();
  const work = async (): Promise<Response> => {
    releaseHeaders?.();
    await write(response);
    response.flush();
    return response;
  };
  return startAsyncWork(task(work), call);
}

const linesOf = (start: string, text: string | undefined): string[] =>
  text?.split(/\r\n?|\n/).map((line) => start + line) ?? [];

/** A line break in a field would start another, so a comment and data get a line for each of their own. */
function asEvent(data: Buffer | undefined, { id, event, retry, comment }: EventFields, colon: string): string {
  const fields = Object.entries({ id, event, retry }).filter(([, value]) => value !== undefined);
  const lines = [
    ...fields.map(([name, value]) => `${name}${colon}${String(value).replace(/[\r\n]/g, " ")}`),
    ...linesOf(colon, comment),
    ...linesOf(`data${colon}`, data?.toString()),
  ];
  return `${lines.join("\n")}\n\n`;
}

async function converted(value: unknown, call: Invocation): Promise<Buffer> {
  const [converter] = writersOf(value, call.setup).converters;
  if (!converter) throw new DispatchError("illegal-argument", "No converter writes what the emitter was sent.");
  return converter.write(value, undefined, call);
}

/** It reads like what the operating system would say, so that the resolvers take it for a client that has gone. */
const brokenPipe = (): Error => Object.assign(new Error("Broken pipe"), { syscall: "write" });

export async function startEmitting(
  emitter: Emitter,
  call: Invocation,
  releaseHeaders?: ReleaseHeaders,
): Promise<void> {
  const { request, response, setup } = call;
  const { events, timeout } = emitter.options;
  const colon = setup.behaviour.spacesEventFields ? ": " : ":";
  const result = new DeferredResult({ timeout });
  const commit = (content: string | Buffer = ""): void => {
    releaseHeaders?.();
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
      if (events) commit(asEvent(value === undefined ? undefined : await converted(value, call), fields, colon));
      else commit(await converted(value, call));
      await response.drained();
    },
    end(error) {
      if (!error) commit();
      result.set(error ?? response);
    },
  });
}
