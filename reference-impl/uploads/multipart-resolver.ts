import type { Filter, PartLimits, Uploads } from "../container";
import type { MultipartResolver } from "../contracts";

export interface MultipartOptions extends PartLimits {
  /** Takes only `multipart/form-data`. */
  strict?: boolean;
  /** Parses when a part is first read. */
  lazy?: boolean;
  /** By default any. */
  methods?: string[];
}

/** Parses a multipart body, and keeps its files on disk until the request's end. */
export const multipartResolver = ({
  strict,
  lazy,
  methods,
  maxFileSize,
  maxRequestSize,
}: MultipartOptions = {}): MultipartResolver => ({
  accepts(request) {
    const type = String(request.header("content-type")).toLowerCase();
    return (
      type.startsWith(strict ? "multipart/form-data" : "multipart/") && (methods?.includes(request.method) ?? true)
    );
  },
  async resolve(request) {
    const { spool, multipart } = request.exchange;
    const uploads: Uploads = {
      async parts() {
        const parts = await spool.parts({
          maxFileSize: maxFileSize ?? multipart?.maxFileSize,
          maxRequestSize: maxRequestSize ?? multipart?.maxRequestSize,
        });
        uploads.fields = parts.fields;
        return parts;
      },
    };
    if (!lazy) await uploads.parts();
    return uploads;
  },
  cleanUp: (request) => request.exchange.spool.remove(),
});

/** Resolves uploads before the dispatcher, for the filters that follow. */
export const multipartFilter = (resolver: MultipartResolver = multipartResolver()): Filter => ({
  async run(request, _response, next) {
    if (!resolver.accepts(request)) return next(request);
    const resolved = request.with({ uploads: await resolver.resolve(request) });
    await next(resolved).finally(() => resolver.cleanUp(resolved));
  },
});
