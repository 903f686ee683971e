// What an upgrade of Spring changes, as data. docs/upgrading-spring.md is made from it.

/** How likely a change is to break an application. It is model-labelled. */
export type Likelihood = "likely" | "rare" | "added";

/** `npm run upgrades` tries each on the release of its note. */
export interface Remedy {
  text: string;
  /** Lines of application.properties, with which the note's scenarios get the verdicts of the line before. */
  properties?: string[];
  /** A class in tools/upgrades/remedies that does what the text says, to the same effect. */
  triedAs?: string;
  /** Scenarios that show the remedy at work. Those of the area REMEDY lie in that folder too. */
  shownBy?: string[];
}

export interface UpgradeNote {
  /** The line of Boot that brings the change, such as "3.2". One that Boot does not show has its profile here. */
  release: string;
  likelihood: Likelihood;
  /** The areas, rules or scenarios that show it. */
  ids: string[];
  change: string;
  /** Simple names of classes, each of which the release logs in one of those scenarios. */
  exceptions?: string[];
  remedy?: Remedy;
}
