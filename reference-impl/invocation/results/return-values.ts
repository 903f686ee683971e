import { type Awaitable, DispatchError } from "../../container";
import {
  Body,
  CHOSEN_STATUS,
  Entity,
  entity,
  type Invocation,
  type Method,
  ModelAndView,
  Problem,
  type ReturnValueHandler,
  View,
} from "../../contracts";
import { DeferredResult, Task } from "../async/async-results";
import { startAsyncWork } from "../async/async-work";
import { Emitter } from "../async/emitter";
import { Stream, startEmitting, startStream } from "../async/streams";
import { writeBody } from "./bodies";
import { writeEntity } from "./entities";
import { mergeInto } from "./models";

function ofType<T>(
  type: abstract new (...values: never[]) => T,
  handle: (value: T, call: Invocation) => unknown,
): ReturnValueHandler {
  return { supports: (value) => value instanceof type, handle: (value, call) => handle(value as T, call) };
}

const BUILT_IN: ReturnValueHandler[] = [
  ofType(Body, writeBody),
  ofType(ModelAndView, ({ view, status, model }, call) => {
    Object.assign(call, { view, status });
    mergeInto(call.returnedModel, model);
  }),
  ofType(View, (view, call) => Object.assign(call, { view })),
  ofType(Entity, writeEntity),
  ofType(Problem, (content, call) => writeEntity(entity({ status: content.status, content }), call)),
  ofType(Stream, startStream),
  ofType(Emitter, startEmitting),
  ofType(Task, startAsyncWork),
  ofType(DeferredResult, startAsyncWork),
  {
    supports: (value) => value === undefined || typeof value === "string",
    handle: (view, call) => Object.assign(call, { view }),
  },
  ofType<Map<string, unknown>>(Map, (entries, call) => mergeInto(call.returnedModel, entries)),
];

/** Any other object joins the model, under the name of its class. */
const CATCH_ALL = ofType(Object, (value, call) =>
  call.returnedModel.set(
    value.constructor.name.replace(/^./, (initial) => initial.toLowerCase()),
    value,
  ),
);

/** Applies the method's declared status, and hands what it returned to the first handler that supports it. */
export function handleReturnValue(
  { name, responseStatus }: Method,
  returned: unknown,
  call: Invocation,
): Awaitable<unknown> {
  if (responseStatus) {
    if (responseStatus.reason) call.response.sendError(responseStatus.code, responseStatus.reason);
    else call.response.status = responseStatus.code;
    CHOSEN_STATUS.set(call.request, responseStatus.code);
  }
  const value = returned ?? undefined;
  const settled = call.handled || call.notModified || responseStatus !== undefined;
  call.handled = value === call.response || (value === undefined ? settled : Boolean(responseStatus?.reason));
  if (call.handled) return;

  const supporting = (candidate: ReturnValueHandler): boolean => candidate.supports(value);
  const handler =
    BUILT_IN.find(supporting) ??
    call.setup.settings.returnValueHandlers?.find(supporting) ??
    [CATCH_ALL].find(supporting);
  if (!handler)
    throw new DispatchError(
      "illegal-argument",
      `"${name}" returned a ${typeof value}, which no return-value handler takes.`,
    );
  return handler.handle(value, call);
}
