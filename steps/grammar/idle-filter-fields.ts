import type { FieldName, Fields } from "../draft";

/** What only a filter with scripts can do. */
const SCRIPTED: FieldName[] = [
  "before",
  "after",
  "binds",
  "locale",
  "user",
  "multipartResolver",
  "resolvesUploads",
  "cachesRequestBody",
  "cachesResponseBody",
];

/** A script with no action asks for nothing. */
const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== undefined);

/** The fields that mean nothing to a filter of this kind, so that every adapter would pass over them. */
export function idleFilterFields(fields: Fields): string[] {
  const idle: FieldName[] = [
    ...(fields.kind || fields.cors ? SCRIPTED : []),
    ...(fields.kind ? (["cors"] as const) : []),
    ...(fields.kind === "encoding" ? [] : (["charset", "forced"] as const)),
    ...(fields.once ? [] : (["asksFor"] as const)),
  ];
  return idle.filter((name) => isSet(fields[name]));
}
