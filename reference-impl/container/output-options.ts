/** What the container does to a response as it leaves. */
export interface OutputOptions {
  /** Responses are compressed with gzip, for the clients that take it. */
  compression?: boolean;
  /** By default 2,048 bytes. A body of unknown length is compressed in any case. */
  compressionMinSize?: number;
  /** The media types to compress. By default those of HTML, XML, plain text, CSS, JavaScript and JSON. */
  compressionTypes?: string[];
  /** By language: the charset that joins a Content-Type without one, once the response has that locale. */
  localeCharsets?: Record<string, string>;
}
