import type { Socket } from "node:net";
import type { Client } from "undici";
import { MAX_ANSWER_BYTES, undici } from "../../protocol";

/** Shared, because undici would otherwise take a stack trace for each connection that it closes. */
const HUNG_UP = new Error("the client hung up");
/** Tomcat announces the end of a connection in its hundredth response, which would then differ from run to run. */
const MAX_USES = 50;

export interface Connection {
  origin: string;
  client: Client;
  uses: number;
  /** The client opens another by itself, if the server has closed this one while it was idle. */
  socket?: Socket;
}

function open(origin: string, limits: Client.Options): Connection {
  const connector = undici().buildConnector({});
  const client = new (undici().Client)(origin, {
    ...limits,
    connect: (address, done) =>
      connector(address, (...outcome) => {
        connection.socket = outcome[1] ?? undefined;
        done(...outcome);
      }),
  });
  const connection: Connection = { origin, client, uses: 0 };
  return connection;
}

export const hangUp = ({ client }: Connection): void => void client.destroy(HUNG_UP);

/** Where requests get their connections. With no room for idle ones, each request has its own. */
export class Connections {
  private readonly idle: Connection[] = [];

  constructor(
    private readonly room = 0,
    private readonly limits: Client.Options = { maxResponseSize: MAX_ANSWER_BYTES },
  ) {}

  take(origin: string): Connection {
    const place = this.idle.findLastIndex((one) => one.origin === origin);
    const [kept] = place < 0 ? [] : this.idle.splice(place, 1);
    return kept ?? open(origin, this.limits);
  }

  giveBack(connection: Connection): void {
    if (++connection.uses < MAX_USES) this.idle.push(connection);
    else hangUp(connection);
    for (const oldest of this.idle.splice(0, this.idle.length - this.room)) hangUp(oldest);
  }

  close(): void {
    for (const connection of this.idle.splice(0)) hangUp(connection);
  }
}
