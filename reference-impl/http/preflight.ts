/** As much of a request as it takes to tell a CORS preflight. */
interface Head {
  method: string;
  header(name: string): string | undefined;
  headerValues(name: string): string[];
}

export const isPreflight = (request: Head): boolean =>
  request.method === "OPTIONS" &&
  request.header("origin") !== undefined &&
  request.header("access-control-request-method") !== undefined;

/** The method that decides which handler is meant. */
export const intendedMethod = (request: Head): string =>
  isPreflight(request) ? String(request.headerValues("access-control-request-method")[0]) : request.method;
