import type { z } from "zod";
import type { Action, definitionSchema } from "./assembly";

export type Definition = z.infer<typeof definitionSchema>;
export type ListName = Exclude<keyof Definition, "settings">;
export type ComponentOf<List extends ListName> = NonNullable<Definition[List]>[number];
export type ActionOf<Verb extends Action["do"]> = Extract<Action, { do: Verb }>;
export type Settings = NonNullable<Definition["settings"]>;

export type Controller = ComponentOf<"controllers">;
export type ErrorType = ComponentOf<"errors">;
export type ExceptionHandler = ComponentOf<"exceptionHandlers">;
export type Filter = ComponentOf<"filters">;
export type Handler = ComponentOf<"handlers">;
export type Interceptor = ComponentOf<"interceptors">;
export type Mapping = ComponentOf<"mappings">;
export type Task = ComponentOf<"tasks">;

export type { Argument } from "../concepts/arguments";
export type { AsyncResult } from "../concepts/async-work";
export type { Scope } from "../concepts/attributes";
export type { CorsPolicy } from "../concepts/cors";
export type { Registered } from "../concepts/registries";
export { type Action, definitionSchema, isReturn, type Observable, type ReturnAction, type Script } from "./assembly";
export { type AttributeValue, type DispatchType, dispatchType } from "./basics";
