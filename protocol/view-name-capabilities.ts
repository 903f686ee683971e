export const VIEW_NAME_CAPABILITIES = {
  "viewNames.redirect": "A view name that starts with `redirect:` redirects to what follows.",
  "viewNames.forward": "A view name that starts with `forward:` forwards to what follows.",
} as const;

/** A framework may well render templates, and yet give no prefix of a view's name a meaning. */
export function viewNameCapabilities(name: string): string[] {
  const prefix = /^(redirect|forward):/.exec(name)?.[1];
  return prefix ? [`viewNames.${prefix}`] : [];
}
