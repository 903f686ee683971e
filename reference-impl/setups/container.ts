import { type ApplicationOptions, type Container, containerFor } from "../container";
import type { ProfileName } from "../contracts";
import { behaviourOf } from "./profiles";

export interface ContainerOptions extends ApplicationOptions {
  /** Chooses the version of the Servlet API to follow. */
  profile?: ProfileName;
}

export const createContainer = (options: ContainerOptions): Container =>
  containerFor(options, behaviourOf(options.profile));
