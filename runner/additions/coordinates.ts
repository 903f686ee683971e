export interface Coordinates {
  group: string;
  artifact: string;
  /** Without one, Boot has to manage it. */
  version?: string;
  type?: string;
  classifier?: string;
}

const SHAPE = /^[\w.-]+:[\w.-]+(:[\w.+-]+){0,3}$/;
const FILE_NAME = /\.(jar|properties|ya?ml)$/i;
const TYPES = ["jar", "pom", "test-jar"];

/** As Maven prints them, group:artifact:type:classifier:version, or as Gradle does, group:artifact:version:classifier. */
export function parseCoordinates(typed: string): Coordinates | undefined {
  const [group = "", artifact = "", ...rest] = typed.split(":");
  // Two names with a colon between them may as well be files that are missing.
  const namesFiles = rest.length === 0 ? FILE_NAME.test(artifact) : /\.jar$/i.test(typed);
  if (!SHAPE.test(typed) || namesFiles || /\.jar$/i.test(group)) return undefined;
  if (TYPES.includes(rest[0] ?? "")) {
    const [type, ...more] = rest;
    return { group, artifact, type, version: more.pop(), classifier: more.pop() };
  }
  return rest.length > 2 ? undefined : { group, artifact, version: rest[0], classifier: rest[1] };
}

const element = (name: string, text?: string): string => (text ? `<${name}>${text}</${name}>` : "");

export const identityXml = ({ group, artifact, version }: Coordinates): string =>
  element("groupId", group) + element("artifactId", artifact) + element("version", version);

export const dependencyXml = (coordinates: Coordinates, scope?: string): string =>
  element(
    "dependency",
    identityXml(coordinates) +
      element("type", coordinates.type) +
      element("classifier", coordinates.classifier) +
      element("scope", scope),
  );
