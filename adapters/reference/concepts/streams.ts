import { setTimeout as pause } from "node:timers/promises";
import type { ActionOf } from "../../../protocol";
import * as library from "../../../reference-impl";
import { perStage } from "../support";
import type { Call, Stage, Translation } from "../translation";
import { errorTypes } from "./errors";

const MAX_REPEATS = 200;
const PAUSE_MS = 10;

interface EmittingCall extends Call {
  sent?: boolean;
}

const emitters = perStage(() => new Map<string, library.Emitter>());

function emitter(stage: Stage, name: string): library.Emitter {
  const found = emitters(stage).get(name) ?? new library.Emitter(stage.find("emitters", name));
  emitters(stage).set(name, found);
  return found;
}

function listenedTo(stage: Stage, { request }: Call, name: string): library.Emitter {
  const callback = (which: "onCompletion" | "onError" | "onTimeout") => () =>
    stage.run({ actor: name, request, apart: true }, which, stage.find("emitters", name)[which]);
  return Object.assign(emitter(stage, name), {
    onCompletion: callback("onCompletion"),
    onError: callback("onError"),
    onTimeout: callback("onTimeout"),
  });
}

async function emit(action: ActionOf<"emit">, call: EmittingCall, stage: Stage): Promise<void> {
  const { name, comment, fields, repeats } = action;
  const { text = comment && stage.find("emitters", name).events ? undefined : "" } = action;
  const send = (): Promise<boolean> =>
    emitter(stage, name)
      .send(fields ?? text, action)
      .then(
        () => true,
        () => false,
      );
  call.sent = await send();
  for (let repeat = 0; call.sent && repeats && repeat < MAX_REPEATS; repeat++)
    call.sent = await pause(PAUSE_MS).then(send);
}

const streamedBy = (stage: Stage, { request }: Call, name: string): unknown =>
  library.stream((response) =>
    stage.recorder.track(() =>
      stage.run({ actor: name, request, response, apart: true }, "run", stage.find("tasks", name).script ?? []),
    ),
  );

const within = (entity: ActionOf<"stream">["entity"], content: unknown): unknown =>
  entity ? library.entity({ ...entity, content }) : content;

export default {
  returns: {
    stream: { value: ({ name, entity }, call, stage) => within(entity, streamedBy(stage, call, name)) },
    emitter: { value: ({ name, entity }, call, stage) => within(entity, listenedTo(stage, call, name)) },
  },
  effects: {
    emit,
    end: ({ name, error }, _call, stage) => emitter(stage, name).end(error && errorTypes(stage).create(error)),
  },
  observations: { sent: ({ sent }: EmittingCall) => sent },
} satisfies Translation<"streams">;
