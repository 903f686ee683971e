/** Whether a response can end with this. After a 1xx the client would wait for another. */
export const isFinalStatus = (status: unknown): status is number =>
  typeof status === "number" && status >= 200 && status < 1000;

export const forbidsContent = (status: number): boolean => status === 204 || status === 205 || status === 304;
