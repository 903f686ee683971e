// Which properties of the web layer a release of Boot has stopped reading, by its configuration metadata.
import type { Library } from "./stock";

const METADATA = "META-INF/spring-configuration-metadata.json";
const WEB_LAYER =
  /^(server\.(?!jetty|undertow|netty|reactive|ssl)|spring\.(mvc|web|servlet|http\.(converters|encoding)|jackson)\.)/;

interface Property {
  name: string;
  deprecation?: { level?: string; replacement?: string };
}

const propertiesIn = (libraries: Library[]): Property[] =>
  libraries
    .filter(({ name }) => name.startsWith("spring-boot"))
    .flatMap((library) => library.files().filter(({ name }) => name === METADATA))
    .flatMap((file): Property[] => JSON.parse(file.text()).properties ?? [])
    .filter(({ name }) => WEB_LAYER.test(name));

/** The level "error" is how Boot marks a property that it no longer reads. */
const isRead = ({ deprecation }: Property): boolean => deprecation?.level !== "error";

export function droppedProperties(older: Library[], newer: Library[]): Record<string, string> {
  const [before, after] = [propertiesIn(older), propertiesIn(newer)];
  const replacementOf = (name: string): string =>
    [...after, ...before].find((one) => one.name === name && one.deprecation?.replacement)?.deprecation?.replacement ??
    "";
  const dropped = before.filter((old) => isRead(old) && !after.some((one) => one.name === old.name && isRead(one)));
  const names = dropped.map(({ name }) => name).sort();
  return Object.fromEntries(names.map((name) => [name, replacementOf(name)]));
}
