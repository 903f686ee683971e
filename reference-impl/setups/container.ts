import { type Container, type ContainerContents, containerFor } from "../container";
import type { Behaviour, ProfileName } from "../contracts";
import { behaviourOf, DEFAULT_PROFILE } from "./profiles";

export interface ContainerOptions extends ContainerContents {
  /** Chooses the version of the Servlet API to follow. */
  profile?: ProfileName;
}

/** Says which dispatcher names another profile than its container has, if one does. */
export function disagreementIn({ servlets, profile = DEFAULT_PROFILE }: ContainerOptions): string | undefined {
  for (const [path, servlet] of Object.entries(servlets)) {
    if ("profile" in servlet && (servlet.profile ?? profile) !== profile)
      return `The dispatcher at ${path} has the profile ${servlet.profile}, and its container ${profile}. Give both the same.`;
  }
  return undefined;
}

/** A request listener for servlets that you have made yourself. `createApplication` makes both, in one profile. */
export function createContainer(options: ContainerOptions): Container {
  const disagreement = disagreementIn(options);
  if (disagreement) process.emitWarning(disagreement);
  // Programs that use this function count on the query in the redirect of `trailingSlashFilter`, whatever their profile.
  const behaviour: Behaviour = { ...behaviourOf(options.profile), keepsQueryInSlashRedirect: true };
  return containerFor(options, behaviour);
}
