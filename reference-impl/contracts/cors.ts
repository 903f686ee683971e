/** A list that is left out has its default, and gives way to the other policy's when two are combined. */
export interface CorsPolicy {
  /** By default any. */
  origins?: string[];
  /** Further origins, in place of that default. `*` is any text, and the port may be `[80,8080]` or `[*]`. */
  originPatterns?: string[];
  /** By default the handler's own, or else GET, HEAD and POST. */
  methods?: string[];
  /** By default any. */
  headers?: string[];
  exposedHeaders?: string[];
  credentials?: boolean;
  /** In seconds; by default 1800. */
  maxAge?: number;
  /** Allows any origin by naming it, which unlike `*` goes with credentials. */
  reflectsOrigin?: boolean;
}

export interface CorsMapping extends CorsPolicy {
  path: string;
}
