import { AdapterClient } from "../../protocol";

export const orders = (...script) => ({ name: "orders", paths: ["/orders"], script });

/** Builds an application, asks for /orders a number of times, and reads the trace, as a scenario does. */
export async function play(url, definition, requests = 1) {
  const client = new AdapterClient(url, 10_000);
  try {
    const { id, baseUrl } = await client.createApp(definition);
    let outcome = {};
    for (let number = 1; number <= requests; number++) {
      const response = await fetch(`${baseUrl}/orders`, { headers: { "x-tck-request": `${number}` } }).catch(() => {});
      outcome = { status: response?.status, ...(await client.trace(id, 2000)) };
    }
    await client.deleteApp(id);
    return outcome;
  } finally {
    await client.close();
  }
}
