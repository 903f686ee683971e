// A title is also what makes two failures one cause, and what a baseline's comment is known by. So it hangs on the one
// scenario alone, and rewording it turns those comments into a user's own, which no update adds to or takes away.

export const TITLES = {
  error: "An error keeps the scenario from being judged",
  lacking: "The adapter does not declare a capability that is needed",
  declined: "The adapter declines the application with 501",
  pinBroken: "A known failure fails in another way than its pin says",
  unsteady: "The verdict changes from one try to the next",
  late: "No answer comes within the time limit",
  dropped: "The connection drops, or the answer is not valid HTTP",
  notKept: "The server does not keep the connection",
  refused: "The framework refuses an application that should start",
  notRefused: "An application starts that should be refused",
  refusedOtherwise: "An application is refused for another reason than expected",
  succeeds: "A request succeeds where a {} status is expected",
  status: "The status is {} where another is expected",
  handlerNeverRan: "A handler never ran",
  otherHandler: "A handler never ran, as another one took the request",
  neverRan: "An exception handler, a view or another component never ran",
  ranUnasked: "A component ran that should not have",
  callMissing: "A call to {} never came",
  callUnasked: "A call to {} came that should not have",
  callOrder: "The calls come in another order",
  callDetail: "A call comes with another error, dispatch type or request than expected",
  header: "The header {} is missing or different",
  cors: "A browser's CORS check ends differently",
  body: "The body differs",
  note: "A component notes another value than expected",
  unexplained: "The results give no reason",
  step: "The step “{}” does not hold",
} as const;

export const filled = (title: string, value: string | number): string => title.replace("{}", () => `${value}`);

const patternOf = (title: string): string => title.replace("“{}”", "“[^”]*”").replace("{}", String.raw`\S+`);
const ANY_TITLE = new RegExp(`^(?:${Object.values(TITLES).map(patternOf).join("|")})$`);

export const isCauseTitle = (text: string): boolean => ANY_TITLE.test(text);
