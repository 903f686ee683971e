import { posix } from "node:path";
import {
  type AdapterClient,
  AdapterError,
  AdapterFaultError,
  AdapterTimeoutError,
  type Creation,
  type Definition,
  type HeaderList,
  type HttpResponse,
  neededCapabilities,
  type ScenarioRecord,
  SERVICE_NAMES,
  SERVICES,
  type Service,
  type SpecialCapability,
  type StepParameters,
  serviceTag,
} from "../protocol";
import { Draft } from "./draft";
import { MismatchError, MustRunAlone, ScenarioError, TooLateError, UnsupportedError } from "./failures";
import type { Connections } from "./http/connections";
import type { Outgoing } from "./http/outgoing";
import { LiveApp, NO_RESPONSE_YET } from "./live-app";
import { conceal } from "./secrets";
import { tidyRecord } from "./tidy-record";

/** A log's level is mostly the whole process's, and Spring reads a request's parameters just to log them. */
const readsLogs = ({ listeners = [] }: Definition): boolean => listeners.some(({ logs, reports }) => logs || reports);

/** Under a context path its dot segments lead to another application. At the root they would leave the server. */
function leadsBesideTheApplication(target: string): boolean {
  const [first, second] = posix.normalize(`./${target.replace(/\?.*/s, "")}`).split("/");
  return first === ".." && second !== "..";
}

/** The state of one scenario: first a draft, then a live application, and at the end a record. */
export class Scenario {
  /** Set if the adapter broke in a way that makes it pointless to try another scenario. */
  breakage?: string;
  /** The breakage is that the adapter took too long over a call. */
  stalled = false;
  /** A time limit stopped one of its steps, before anything else had gone wrong. */
  ranOutOfTime = false;
  /** Set if it was given up because other scenarios run at the same time. */
  mustRunAlone = false;
  /** Complete once `finish` has ended. */
  record: ScenarioRecord = { exchanges: [], events: [] };
  /** Those of the scenario in its feature. */
  tags: string[] = [];
  private readonly definition = new Draft();
  private creation?: Creation;
  private live?: LiveApp;

  constructor(
    private readonly adapter: AdapterClient,
    private readonly parameters: StepParameters,
    /** Given if other scenarios run at the same time, and share these. */
    private readonly shared?: Connections,
  ) {}

  get draft(): Draft {
    if (this.creation)
      throw new ScenarioError("The application is already running. Describe it before the first request.");
    return this.definition;
  }

  get response(): HttpResponse {
    if (!this.live) throw new ScenarioError(NO_RESPONSE_YET);
    return this.live.response;
  }

  /** What the adapter calls its application, even one that the framework refused. */
  get applicationId(): string | undefined {
    return this.creation?.id;
  }

  /** How many of its requests went again, as their kept connection had been closed. */
  get resent(): number {
    return this.live?.resent ?? 0;
  }

  require(...capabilities: (SpecialCapability | string)[]): void {
    const missing = capabilities.filter((capability) => !this.parameters.capabilities.includes(capability));
    if (missing.length > 0) throw new UnsupportedError(`The adapter does not declare ${missing.join(", ")}.`, missing);
  }

  /** At the root of a port the context path is empty, so a framework that knows none would seem to put it in. */
  requireContextPath(): void {
    if (this.parameters.underContextPath !== false) return;
    const capability: SpecialCapability = "underContextPath";
    throw new UnsupportedError("The adapter's applications have no context path.", [capability]);
  }

  requireService(service: Service): void {
    if (this.parameters.declines?.includes(service))
      throw new UnsupportedError(`The implementation does without ${SERVICES[service]}.`);
  }

  /** An assertion about a misspelt name would hold for want of anything to check. */
  requireDeclared(names: string[]): void {
    for (const name of names) this.definition.find(name);
  }

  /** Hands the definition to the adapter, once. */
  async create(): Promise<Creation> {
    if (!this.creation) {
      const definition = this.definition.toDefinition();
      this.require(...neededCapabilities(definition));
      for (const service of SERVICE_NAMES) if (this.tags.includes(serviceTag(service))) this.requireService(service);
      if (this.definition.needsContextPath) this.requireContextPath();
      if (this.shared && readsLogs(definition)) throw new MustRunAlone();
      const creation = await this.adapter.createApp(definition);
      if (creation.outcome === "created")
        this.live = new LiveApp(this.adapter, creation, this.parameters.timeoutMs, this.shared);
      this.creation = creation;
    }
    if (this.creation.outcome === "unsupported") throw new UnsupportedError(this.creation.message);
    return this.creation;
  }

  async app(): Promise<LiveApp> {
    const creation = await this.create();
    if (this.live) return this.live;
    const actual = creation.outcome === "refused" ? `${creation.error}: ${creation.message}` : creation.outcome;
    throw new MismatchError({ message: "The framework refused the application.", expected: "it starts", actual });
  }

  /** Sends a request, and waits for its response. */
  async send(client: string, request: Outgoing): Promise<void> {
    if (leadsBesideTheApplication(request.path)) this.requireContextPath();
    const app = await this.app();
    const headers: HeaderList = request.headers.map(([name, value]) => [name, app.expand(value)]);
    await app.awaitResponse(await app.start(client, { ...request, headers }));
  }

  /** Remembers why a step stopped the scenario. */
  stoppedBy(error: unknown): void {
    if (error instanceof UnsupportedError) {
      this.record.unsupported = { capabilities: error.capabilities, reason: error.message };
    }
    if (error instanceof MustRunAlone) this.mustRunAlone = true;
    const isFirst = !this.record.mismatch && !this.record.adapterError;
    if (isFirst) this.ranOutOfTime = error instanceof TooLateError || error instanceof AdapterTimeoutError;
    if (error instanceof MismatchError) this.record.mismatch = error.mismatch;
    if (error instanceof AdapterError) this.noteFault(error);
  }

  /** Secrets are concealed before any text is cut. A record that is yet to be judged by must be left `asItCame`. */
  async finish({ asItCame = false } = {}): Promise<ScenarioRecord> {
    if (this.live) await this.close(this.live);
    this.record = tidyRecord(asItCame ? this.record : conceal(this.record), this.live);
    return this.record;
  }

  private async close(live: LiveApp): Promise<void> {
    this.record.exchanges = live.exchanges;
    try {
      if (!this.breakage) this.record.events = await live.close();
    } catch (error) {
      if (!(error instanceof AdapterError)) throw error;
      this.noteFault(error);
    } finally {
      live.hangUp();
    }
  }

  private noteFault(error: AdapterError): void {
    this.record.adapterError ??= error.message;
    if (this.breakage || error instanceof AdapterFaultError) return;
    this.breakage = conceal(error.message);
    this.stalled = error instanceof AdapterTimeoutError;
  }
}
