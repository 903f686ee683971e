import type { Factory, Registry, View, ViewResolver } from "../contracts";

export interface NamedViewOptions {
  /** The only names that it answers to. By default all. */
  names?: string[];
}

/** A parent's come first, so that in a map the child's replace them. */
const viewsOf = ({ parent, views = {} }: Registry): [string, View][] => [
  ...(parent ? viewsOf(parent) : []),
  ...Object.entries(views),
];

/** Finds a view among the registry's `views`, as Spring does among beans. Any other name is left to the next resolver. */
export const namedViewResolver =
  ({ names }: NamedViewOptions = {}): Factory<ViewResolver> =>
  ({ registry }) => {
    const views = new Map(viewsOf(registry).filter(([name]) => names?.includes(name) ?? true));
    // The debug log calls a view by its name.
    for (const [name, view] of views) view.name ??= name;
    return (name) => views.get(name);
  };
