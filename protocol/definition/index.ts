import { z } from "zod";
import * as handling from "./handlers";
import { settings } from "./settings";
import * as strategies from "./strategies";
import * as surroundings from "./surroundings";

const listOf = <T extends z.ZodType>(item: T): z.ZodOptional<z.ZodArray<T>> => z.array(item).optional();

/** An application as data. Component names are unique across all of its lists. */
export const definitionSchema = z.strictObject({
  handlers: listOf(handling.handler),
  interceptors: listOf(surroundings.interceptor),
  controllers: listOf(handling.controllerGroup),
  exceptionHandlers: listOf(handling.exceptionHandler),
  modelMethods: listOf(handling.modelMethod),
  binders: listOf(handling.binder),
  argumentResolvers: listOf(handling.argumentResolver),
  returnValueHandlers: listOf(handling.returnValueHandler),
  tasks: listOf(handling.task),
  deferredResults: listOf(handling.deferredResult),
  asyncInterceptors: listOf(surroundings.asyncInterceptor),
  executors: listOf(surroundings.executor),
  filters: listOf(surroundings.filter),
  servlets: listOf(surroundings.servlet),
  takeovers: listOf(surroundings.takeover),
  errorPages: listOf(surroundings.errorPage),
  errors: listOf(surroundings.errorType),
  cors: listOf(surroundings.corsMapping),
  listeners: listOf(surroundings.listener),
  views: listOf(strategies.view),
  mappings: listOf(strategies.mapping),
  handlerAdapters: listOf(strategies.handlerAdapter),
  exceptionResolvers: listOf(strategies.exceptionResolver),
  viewResolvers: listOf(strategies.viewResolver),
  viewNameTranslators: listOf(strategies.viewNameTranslator),
  multipartResolvers: listOf(strategies.multipartResolver),
  localeResolvers: listOf(strategies.localeResolver),
  themeResolvers: listOf(strategies.themeResolver),
  flashManagers: listOf(strategies.flashManager),
  settings: settings.optional(),
});

export type Definition = z.infer<typeof definitionSchema>;
export type ListName = Exclude<keyof Definition, "settings">;
export type ComponentOf<List extends ListName> = NonNullable<Definition[List]>[number];

export type { Action, ActionOf, AsyncResult, ReturnAction, Scope, Script } from "./actions";
export { isReturn } from "./actions";
export type { AttributeValue } from "./basics";
export type { Argument, Controller, CorsPolicy, ExceptionHandler, Handler, Task } from "./handlers";
export type { Observable } from "./observations";
export type { Settings } from "./settings";
export type { Mapping, Registered } from "./strategies";
export type { DispatchType, ErrorType, Filter, Interceptor } from "./surroundings";
export { dispatchType } from "./surroundings";
