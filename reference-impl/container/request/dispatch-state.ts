export type DispatchType = "request" | "include" | "forward" | "async" | "error";

export interface UploadedFile {
  field: string;
  /** As the client sent it, folders included, so it is no safe path. */
  filename: string;
  /** `text/plain` if the part states none. */
  contentType: string;
  /** The part's own, by their names in lower case. */
  headers?: Map<string, string>;
  /** A temporary file, which lasts until the uploads are cleaned up. */
  path: string;
}

export interface Parts {
  fields: URLSearchParams;
  /** The Content-Type of the first field of each name, where it states one. */
  fieldTypes?: Map<string, string | undefined>;
  files: UploadedFile[];
}

export interface PartLimits {
  /** The most bytes in one part, file or field. The container's limits on the whole body hold besides. */
  maxFileSize?: number;
  /** The most bytes in the whole body. */
  maxRequestSize?: number;
}

/** What a multipart resolver adds to a request. */
export interface Uploads {
  /** Parses the body, if that has not happened yet. */
  parts(): Promise<Parts>;
  /** The fields, once parsed. */
  fields?: URLSearchParams;
}

/** What may differ from one dispatch of a request to the next. */
export interface DispatchState {
  dispatchType: DispatchType;
  method: string;
  /** The path that the request shows, not decoded and with the context path. A forward changes it; an include doesn't. */
  path: string;
  /** The path that this dispatch is for, without the context path. */
  target: string;
  /** The part of `target` that only chose the servlet. */
  servletPrefix: string;
  /** The queries of this dispatch and of those around it, innermost first. */
  queries: string[];
  depth: number;
  user?: string;
  uploads?: Uploads;
  /** In place of the one that Content-Type names. */
  charset?: string;
  /** Parameters that a filter has read from the body. They come last. */
  formFields?: URLSearchParams;
  /** Scheme, host and port as the client sees them, where a proxy stands in between. */
  origin?: string;
  /** The same for the context path. */
  contextPath?: string;
  /** In lower case. */
  hiddenHeaders?: string[];
}
