// The shape of the table behind docs/manual-coverage.md, and the releases whose manuals it describes.

export const FRAMEWORK_RELEASE = "7.0.9";
export const BOOT_RELEASE = "4.0.8";

/** Why something that the manual has is not specified. */
export const REASONS = {
  noRule: { label: "No rule", meaning: "A request could show it, and no scenario does. This is a gap in the kit." },
  wiring: {
    label: "Wiring",
    meaning: "A way to declare components. The rules say what components do, regardless of how they are declared.",
  },
  java: { label: "Java", meaning: "A Java type or API that a port would not copy." },
  library: { label: "Another library", meaning: "A template engine or another library decides it." },
  server: { label: "The server", meaning: "It belongs to running a server, not to answering a request." },
  notDispatch: { label: "Not dispatch", meaning: "It is not about serving a request through the dispatcher." },
  overview: { label: "Overview", meaning: "It only introduces what follows it." },
};
export type Reason = keyof typeof REASONS;

export interface ManualPage {
  /** What its part makes a link of. */
  at: string;
  title: string;
  /** The ids of the rules that state it, with spaces between. */
  rules?: string;
  /** What it has that no rule states, by the reason. */
  leftOut?: Partial<Record<Reason, string>>;
}

export interface Part {
  title: string;
  linkTo(at: string): string;
  pages: ManualPage[];
}

/** The manuals are published for each minor version, not for each release. */
const minor = (release: string): string => release.replace(/\.\d+$/, "");

export const inFramework = (path: string): string =>
  `https://docs.spring.io/spring-framework/reference/${minor(FRAMEWORK_RELEASE)}/web/${path}.html`;

export const inBoot = (section: string): string =>
  `https://docs.spring.io/spring-boot/${minor(BOOT_RELEASE)}/reference/web/servlet.html#web.servlet.${section}`;
