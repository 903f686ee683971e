import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { Agent, createServer, request as send } from "node:http";
import { type AddressInfo, connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { range } from "./routes";
import { Ledger, soakApplication } from "./soak-application";

const CONNECTIONS = 64;
const STAGES = 5;
const SETTLING_MS = 200;
const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=edge";

const upload = (bytes: number): string =>
  `--edge\r\nContent-Disposition: form-data; name="sheet"; filename="a.csv"\r\n\r\n${"x".repeat(bytes)}\r\n--edge--\r\n`;

interface Visit {
  path: string;
  type?: string;
  content?: string;
  /** Without one, the client hangs up: after half of its content, or as soon as it has asked. */
  status?: number;
  /** It hangs up only when the response has begun. */
  reads?: true;
  /** It asks this often, without waiting for an answer. */
  pipelined?: number;
}

const VISITS: Visit[] = [
  { path: "/plain", status: 200 },
  { path: "/nowhere", status: 404 },
  { path: "/refused", status: 200 },
  { path: "/failing", status: 500 },
  { path: "/task", status: 200 },
  { path: "/failing-task", status: 500 },
  { path: "/timeout", status: 503 },
  { path: "/include", status: 200 },
  { path: "/forward", status: 200 },
  { path: "/session", status: 200 },
  { path: "/form", type: FORM, content: "a=1&b=2", status: 200 },
  { path: "/upload", type: MULTIPART, content: upload(500), status: 200 },
  { path: "/upload", type: MULTIPART, content: upload(5000), status: 413 },
  { path: "/upload", type: MULTIPART, content: upload(500).slice(0, 200), status: 500 },
  { path: "/upload", type: MULTIPART, content: upload(900) },
  { path: "/form", type: FORM, content: "a=1&b=2" },
  { path: "/stream", status: 200 },
  { path: "/events", status: 200 },
  { path: "/files/small.txt", status: 200 },
  { path: "/files/missing.txt", status: 404 },
  { path: "/stream", reads: true },
  { path: "/endless-events", reads: true },
  { path: "/files/large.bin", reads: true },
  { path: "/forever" },
  { path: "/task" },
  { path: "/files/large.bin", reads: true, pipelined: 3 },
  { path: "/forever", pipelined: 3 },
  { path: "/careless-events", reads: true },
  { path: "/endless-stream", reads: true, pipelined: 2 },
  { path: "/exit-code", status: 500 },
  { path: "/odd-status", status: 500 },
  { path: "/odd-header", status: 500 },
  { path: "/odd-chunk", status: 500 },
  { path: "/textless-throw", status: 500 },
  { path: "/revoked-throw", status: 500 },
  { path: "/own-result", status: 500 },
  { path: "/pages/help/index", status: 500 },
  { path: "/tree", type: FORM, content: `${"next.".repeat(1000)}label=leaf`, status: 400 },
];

const methodFor = (path: string): string => (path.startsWith("/files/") ? "GET" : "POST");

async function hangUp(port: number, visit: Visit): Promise<void> {
  const { path, type = FORM, content = "", reads, pipelined = 1 } = visit;
  const head = `${methodFor(path)} ${path} HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${type}\r\nContent-Length: ${content.length}\r\n\r\n`;
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  if (reads) socket.once("data", () => socket.destroy()).write(head.repeat(pipelined));
  else socket.end(head.repeat(pipelined) + content.slice(0, content.length / 2)).resume();
  await new Promise((resolve) => socket.on("close", resolve));
}

async function statusOf(port: number, agent: Agent, { path, type = FORM, content }: Visit): Promise<number> {
  const request = send({
    host: "127.0.0.1",
    port,
    agent,
    path,
    method: methodFor(path),
    headers: { "content-type": type },
  });
  const [response] = await once(request.end(content), "response");
  await once(response.resume(), "end");
  return response.statusCode;
}

function heapMegabytes(): number {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

const timers = (): number => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;

/** How often this process has the file open. The listing's own descriptor is gone by the time that it is looked at. */
const timesOpen = (file: string): number =>
  readdirSync("/dev/fd").filter(
    (fd) => statSync(`/dev/fd/${fd}`, { throwIfNoEntry: false })?.ino === statSync(file).ino,
  ).length;

export interface SoakReport {
  ledger: Ledger;
  /** Requests that the clients sent, and those that reached the container. */
  sent: number;
  served: number;
  wrongStatuses: number;
  filesLeft: number;
  filesOpen: number;
  timersLeft: number;
  /** After each fifth of the requests. */
  heapMegabytes: number[];
}

/** Sends mixed requests to the reference, and reports what they left behind. It moves this process's temporary folder. */
export async function soak(requests: number): Promise<SoakReport> {
  const usualFolder = tmpdir();
  const folder = mkdtempSync(join(usualFolder, "dispatch-soak-"));
  const staticFolder = mkdtempSync(join(usualFolder, "dispatch-soak-files-"));
  const largeFile = join(staticFolder, "large.bin");
  writeFileSync(largeFile, Buffer.alloc(8 * 2 ** 20));
  writeFileSync(join(staticFolder, "small.txt"), "small");
  Object.assign(process.env, { TMPDIR: folder, TEMP: folder });
  const report: SoakReport = {
    ledger: new Ledger(),
    sent: 0,
    served: 0,
    wrongStatuses: 0,
    filesLeft: 0,
    filesOpen: 0,
    timersLeft: -timers(),
    heapMegabytes: [],
  };
  const container = soakApplication(report.ledger, staticFolder);
  const inFlight = new Set<Promise<unknown>>();
  const server = createServer((incoming, outgoing) => {
    report.served++;
    const work = container(incoming, outgoing).finally(() => inFlight.delete(work));
    inFlight.add(work);
  });
  // Or node:http would now and then close an idle connection just as the agent takes it from its pool.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const agent = new Agent({ keepAlive: true });

  let visits = 0;
  const sendUpTo = async (last: number): Promise<void> => {
    while (report.sent < last) {
      const visit = VISITS[visits++ % VISITS.length] as Visit;
      report.sent += visit.pipelined ?? 1;
      if (!visit.status) await hangUp(port, visit);
      else if ((await statusOf(port, agent, visit)) !== visit.status) report.wrongStatuses++;
    }
  };
  try {
    for (const stage of range(STAGES)) {
      await Promise.all(range(CONNECTIONS).map(() => sendUpTo((requests * (stage + 1)) / STAGES)));
      await Promise.all(inFlight);
      report.heapMegabytes.push(heapMegabytes());
    }
    // An emitter's sender, and a file that is being closed, end a moment after their request.
    await pause(SETTLING_MS);
    return {
      ...report,
      filesOpen: timesOpen(largeFile),
      filesLeft: readdirSync(folder).length,
      timersLeft: report.timersLeft + timers(),
    };
  } finally {
    agent.destroy();
    server.close().closeAllConnections();
    Object.assign(process.env, { TMPDIR: usualFolder, TEMP: usualFolder });
    for (const own of [folder, staticFolder]) rmSync(own, { recursive: true });
  }
}

/** All of these are zero for a sound dispatcher. */
export function faultsIn({
  ledger,
  wrongStatuses,
  filesLeft,
  filesOpen,
  timersLeft,
}: SoakReport): Record<string, number> {
  const { admitted, completed, suspended, unpaired, strangers, emitters } = ledger;
  return {
    neverEnded: admitted - completed - suspended,
    unpaired,
    strangers,
    emittersLeft: emitters,
    wrongStatuses,
    filesLeft,
    filesOpen,
    timersLeft,
  };
}
