import type { Request, Response, Uploads } from "../container";
import type { Model } from "./views";

// The strategies that are asked about a request before its handler is looked for.

export interface MultipartResolver {
  accepts(request: Request): boolean;
  resolve(request: Request): Promise<Uploads>;
  cleanUp(request: Request): Promise<void>;
}

export interface LocaleResolver {
  resolve(request: Request): string;
  /** With no locale, it goes back to its default. */
  change?(request: Request, locale: string | undefined, response?: Response): void;
  /** Called before anything else of a dispatch. What it throws reaches no exception resolver. */
  check?(request: Request): void;
}

export type ThemeResolver = (request: Request) => string;

/** What differs from one look to another, such as the path of a style sheet, by key. */
export type Theme = Readonly<Record<string, string>>;

/** Gives the theme that a theme resolver has named, if there is one. */
export type ThemeSource = (name: string) => Theme | undefined;

export interface FlashManager {
  /** Removes and gives the flash attributes that wait for this request. */
  take(request: Request): Model | undefined;
  save(request: Request, attributes: Model, location: string): void;
}
