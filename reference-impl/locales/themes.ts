import type { Factory, Registry, Theme, ThemeSource } from "../contracts";

function themesOf({ parent, themes = {} }: Registry): Map<string, Theme> {
  const all = parent ? themesOf(parent) : new Map<string, Theme>();
  for (const [name, theme] of Object.entries(themes)) all.set(name, { ...all.get(name), ...theme });
  return all;
}

/** Finds a theme among the registry's `themes`. What it leaves out comes from the parent's theme of the same name. */
export const namedThemeSource: Factory<ThemeSource> = ({ registry }) => {
  const themes = themesOf(registry);
  return (name) => themes.get(name);
};
