import type { RequestListener } from "node:http";
import { type Adapter, AdapterClient, type Creation, type Definition, type Trace } from "../../protocol";

type Protocol = typeof import("../../protocol");
type Hosted = { app: Awaited<ReturnType<Adapter["createApp"]>>; recorder: InstanceType<Protocol["Recorder"]> };

/**
 * Calls an adapter in this process, where the protocol would take three more round trips for each scenario.
 * The scenario's own requests still come over a socket, to `serve`.
 */
export class DirectClient extends AdapterClient {
  private readonly hosted = new Map<string, Hosted>();
  private created = 0;

  /** `protocol` is the copy that the adapter was loaded with. */
  constructor(
    private readonly url: string,
    private readonly adapter: Adapter,
    private readonly protocol: Protocol,
  ) {
    super(url, 0);
  }

  /** A request that spells its way out of an application's prefix belongs to none. */
  readonly serve: RequestListener = (request, response) => {
    const hosted = this.hosted.get(/\/(app-\d+)(?=[/?]|$)/.exec(String(request.url))?.[1] ?? "");
    if (hosted) hosted.recorder.track(() => hosted.app.handle(request, response)).catch(() => response.destroy());
    else response.writeHead(404).end();
  };

  override async createApp(definition: Definition): Promise<Creation> {
    const [id, recorder] = [`app-${++this.created}`, new this.protocol.Recorder()];
    try {
      this.hosted.set(id, { app: await this.adapter.createApp(definition, recorder, `/${id}`), recorder });
      return { outcome: "created", id, baseUrl: `${this.url}/${id}` };
    } catch (error) {
      if (error instanceof this.protocol.Refusal) return { outcome: "refused", ...error.problem };
      throw error;
    }
  }

  override async trace(id: string, waitMs: number): Promise<Trace> {
    // As it would arrive over the wire.
    return JSON.parse(JSON.stringify(await this.hosted.get(id)?.recorder.trace(waitMs)));
  }

  override async signal(id: string, name: string): Promise<void> {
    this.hosted.get(id)?.recorder.give(name);
  }

  override async deleteApp(id: string): Promise<void> {
    this.hosted.get(id)?.recorder.close();
    this.hosted.delete(id);
  }
}
