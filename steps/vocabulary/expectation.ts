import type { LiveApp } from "../live-app";

export const show = (text: string | undefined): string => (text === undefined ? "absent" : JSON.stringify(text));

/** What is expected of a header or a body, which is undefined for a header that is absent. */
export interface Expectation {
  wording: string;
  holds(actual: string | undefined, app: LiveApp, header: string): boolean;
}
