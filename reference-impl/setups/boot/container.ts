import type { Container, Filter } from "../../container";
import { encodingFilter, formContentFilter, requestContextFilter } from "../../filters";
import { type ContainerOptions, createContainer } from "../container";
import { ERROR_PATH, type ErrorPathSetting } from "./error-answers";

export interface BootContainerOptions extends ContainerOptions, ErrorPathSetting {
  /** Leave these off where `filters` has one of its own. */
  encodingFilter?: boolean;
  formContentFilter?: boolean;
  /** The prefix under which the dispatcher serves, if it has one. `/error` lies under it too. */
  dispatcherPath?: string;
  /** Off, the filters for forms and for the request's context are left out. */
  mvcAutoConfiguration?: boolean;
}

const LOCALE_CHARSETS = { en: "UTF-8", fr: "UTF-8", ja: "UTF-8" };

const mvcFilters = (options: BootContainerOptions): Filter[] => [
  ...(options.formContentFilter === false ? [] : [{ ...formContentFilter(), order: -9900 }]),
  { ...requestContextFilter(), order: -105 },
];

/** Adds Boot's filters, each with the order that it has there, and makes `/error` the page of last resort. */
export const withBootsContainer = (options: BootContainerOptions): ContainerOptions => ({
  ...options,
  localeCharsets: { ...LOCALE_CHARSETS, ...options.localeCharsets },
  filters: [
    ...(options.encodingFilter === false ? [] : [{ ...encodingFilter({ forced: true }), order: -(2 ** 31) }]),
    ...(options.mvcAutoConfiguration === false ? [] : mvcFilters(options)),
    ...(options.filters ?? []),
  ],
  errorPages: [
    ...(options.errorPages ?? []),
    { path: (options.dispatcherPath ?? "") + (options.errorPath ?? ERROR_PATH) },
  ],
});

/** `createContainer` with Boot's filters and its error page. */
export const createBootContainer = (options: BootContainerOptions): Container =>
  createContainer(withBootsContainer(options));
