import { connect } from "node:net";

const CONNECTIONS = 32;

/**
 * Sends GETs for these paths in turn over keep-alive connections to loopback, and gives the answers per second.
 * It works on bare sockets, since an HTTP client in Node would be slower than the servers that it is to measure.
 */
export async function requestsPerSecond(
  port: number,
  paths: string[],
  expected: string,
  seconds: number,
): Promise<number> {
  const requests = paths.map((path) => Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\n\r\n`));
  const began = performance.now();
  let answered = 0;

  const converse = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
      const isOver = (): boolean => performance.now() - began > seconds * 1000;
      const send = (): void => void socket.write(requests[answered % requests.length] as Buffer);
      let received = "";
      socket.on("connect", send).on("error", reject);
      // Tomcat closes a connection after a hundred requests.
      socket.on("close", () => resolve(isOver() ? undefined : converse()));
      socket.on("data", (text: string) => {
        received += text;
        if (!received.startsWith("HTTP/1.1 200")) return void socket.destroy(new Error(`Wrong answer: ${received}`));
        if (!received.endsWith(expected)) return;
        answered++;
        const closing = received.includes("Connection: close");
        received = "";
        if (closing || isOver()) socket.end();
        else send();
      });
    });

  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return (answered * 1000) / (performance.now() - began);
}
