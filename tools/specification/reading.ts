import { neededCapabilities } from "../../protocol";
import type { CatalogueEntry } from "../../runner/specification/catalogue";
import { definitionIn } from "../../runner/specification/definitions";

export { linesOf, stepsOf } from "../../runner/specification/definitions";

export const needsJvm = (entry: CatalogueEntry): boolean => neededCapabilities(definitionIn(entry)).includes("jvm");
