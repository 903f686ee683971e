import type { Awaitable } from "../awaitable";
import { DispatchError } from "../errors";
import type { Host } from "../host/host";
import { limitedBody } from "../host/limits";
import type { Content } from "./content";
import type { PartLimits, Parts } from "./dispatch-state";
import { parseMultipart } from "./multipart-parser";
import type { Parameters } from "./parameters";
import { makeFolder, removeFolder } from "./temporary-folders";

/** A multipart body, with its files on disk. The body can be read only once, so all who ask get the same outcome. */
export class Spool {
  private outcome?: Promise<Parts>;
  private folder?: string;

  constructor(
    private readonly host: Host,
    private readonly content: Content,
    private readonly parameters: Parameters,
    cleanups: (() => Awaitable<void>)[],
  ) {
    // Whatever the application does or leaves undone, no file outlives its request.
    cleanups.push(() => this.remove());
  }

  parts(limits: PartLimits): Promise<Parts> {
    this.outcome ??= this.parse(limits).catch((error: Error) => {
      throw error instanceof DispatchError
        ? error
        : new DispatchError("bad-multipart", `The multipart body is malformed: ${error.message}`);
    });
    return this.outcome;
  }

  /** Deletes the files. */
  async remove(): Promise<void> {
    if (this.folder) await removeFolder(this.folder);
  }

  private async parse({ maxFileSize, maxRequestSize = Number.POSITIVE_INFINITY }: PartLimits): Promise<Parts> {
    const { host, content } = this;
    const chunks = limitedBody(content.incoming, Math.min(host.limits.uploadBytes, maxRequestSize), "upload-too-large");
    content.take();
    this.folder = makeFolder();
    const contentType = String(content.incoming.headers["content-type"]);
    const parts = await parseMultipart({ contentType, chunks, folder: this.folder, maxFileSize }, host).finally(() =>
      chunks.return(undefined),
    );
    this.parameters.add(parts.fields);
    return parts;
  }
}
