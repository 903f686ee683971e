// What a method returns to have it written, with no view.

export class Entity {
  status?: number;
  headers: Record<string, string> = {};
  content?: unknown;
}

/** Status, headers and body in one. An ETag or Last-Modified among the headers makes GET conditional. */
export const entity = (parts: Partial<Entity>): Entity => Object.assign(new Entity(), parts);

export class Body {
  constructor(readonly content: unknown) {}
}

/** Text, or with the JSON converter any object, written in a type that the client accepts. */
export const body = (content: unknown): Body => new Body(content);

export class FileContent {
  constructor(readonly path: string) {}
}

/** A file on disk, as the content of a body or an entity. The path is not checked, so take none from a client. */
export const file = (path: string): FileContent => new FileContent(path);
