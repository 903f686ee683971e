import type { Container } from "../../container";
import { encodingFilter, formContentFilter, requestContextFilter } from "../../filters";
import { type ContainerOptions, createContainer } from "../container";
import { ERROR_PATH, type ErrorPathSetting } from "./error-answers";

export interface BootContainerOptions extends ContainerOptions, ErrorPathSetting {
  /** Leave these off where `filters` has one of its own. */
  encodingFilter?: boolean;
  formContentFilter?: boolean;
  /** The prefix under which the dispatcher serves, if it has one. `/error` lies under it too. */
  dispatcherPath?: string;
}

/** Puts Boot's filters ahead of the application's, and makes `/error` the page of last resort. */
export const withBootsContainer = (options: BootContainerOptions): ContainerOptions => ({
  ...options,
  filters: [
    ...(options.encodingFilter === false ? [] : [encodingFilter({ forced: true })]),
    ...(options.formContentFilter === false ? [] : [formContentFilter()]),
    requestContextFilter(),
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
