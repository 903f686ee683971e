// Values that two instances of one build make up for themselves, and that asking one of them twice may not reveal.

const [SECOND, HOUR] = [1000, 3_600_000];
const DAY = 24 * HOUR;
/** Since when an instance may have been built, started and given its data. */
const RECENT = 7 * DAY;
/** A time without a zone may be that of any. */
const AHEAD = 15 * HOUR;
/** How far from now a time that follows the clock, such as an expiry, is looked for, and how closely it must follow. */
const [REACH, SLACK] = [400 * DAY, 5 * SECOND];

const CLOCK = String.raw`\d\d:\d\d:\d\d`;
const ISO_TIME = String.raw`\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:?\d\d)?`;
const HTTP_TIME = String.raw`[A-Z][a-z]{2}, \d\d?[ -][A-Z][a-z]{2}[ -]\d{4} ${CLOCK} GMT`;
const JAVA_TIME = String.raw`[A-Z][a-z]{2} [A-Z][a-z]{2} \d\d ${CLOCK} [A-Z]{3,5} \d{4}`;
const DATE = String.raw`\d{4}-\d\d-\d\d(?![\w-])`;
const UUID = String.raw`[\da-fA-F]{8}-[\da-fA-F]{4}-[1467][\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}`;
/** As in `Order@1b6d3586`, which is how Java names an object that has no text of its own. */
const IDENTITY = String.raw`(?<=[\w;])@[\da-f]{5,8}\b(?!\.\w)`;

/** Each is one word of a text, whatever spaces and marks it has. */
export const GENERATED_WORD = [ISO_TIME, HTTP_TIME, JAVA_TIME, UUID, DATE, IDENTITY].join("|");

const whole = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join("|")})$`);
const [IS_TIME, IS_DATE, IS_UUID] = [whole(ISO_TIME, HTTP_TIME, JAVA_TIME), whole(DATE), whole(UUID)];
const IS_IDENTITY = /^@[\da-f]{5,8}$/;
const IS_EPOCH = /^[12]\d{9}(\d{3}|\.\d+)?$/;

/** How a time is written, less what comes and goes by chance: a fraction, seconds of zero, a leading zero. */
export function formOfTime(text: string): string | undefined {
  if (IS_EPOCH.test(text)) return /^\d{13}$/.test(text) ? "milliseconds" : "seconds";
  if (!IS_TIME.test(text)) return undefined;
  return text
    .replace(/(?<=[T ]\d\d:\d\d):\d\d(\.\d+)?/, "")
    .replace(/\d+/g, "0")
    .replace(/[A-Za-z]{3,}/g, "a");
}

function momentOf(text: string): number {
  if (IS_EPOCH.test(text)) return Number(text) * (formOfTime(text) === "seconds" ? SECOND : 1);
  // `Date.parse` knows few of Java's names for zones.
  return Date.parse(text.replace(/ [A-Z]{3,5} (?=\d{4}$)/, " UTC "));
}

/** When the two answers were asked for. */
export type Moments = [old: number, new: number];

function areTimesOfTheirOwn(old: string, newer: string, [oldAt, newAt]: Moments): boolean {
  const form = formOfTime(old);
  if (!form || form !== formOfTime(newer)) return false;
  const [oldOffset, newOffset] = [momentOf(old) - oldAt, momentOf(newer) - newAt];
  const isRecent = (offset: number): boolean => offset > -RECENT && offset < AHEAD;
  if (isRecent(oldOffset) && isRecent(newOffset)) return true;
  return Math.abs(oldOffset) < REACH && Math.abs(oldOffset - newOffset) < SLACK;
}

/** Whether as many days lie between two dates as between the answers, by the calendar of UTC or of this machine. */
function followTheCalendar(old: string, newer: string, [oldAt, newAt]: Moments): boolean {
  const days = (Date.parse(newer) - Date.parse(old)) / DAY;
  const dayOf = (moment: number, isLocal: boolean): number =>
    Math.floor((moment - (isLocal ? new Date(moment).getTimezoneOffset() * 60 * SECOND : 0)) / DAY);
  return [false, true].some((isLocal) => dayOf(newAt, isLocal) - dayOf(oldAt, isLocal) === days);
}

export function areBothGenerated(old: string, newer: string, moments: Moments): boolean {
  if ([IS_UUID, IS_IDENTITY].some((form) => form.test(old) && form.test(newer))) return true;
  if (IS_DATE.test(old) && IS_DATE.test(newer)) return followTheCalendar(old, newer, moments);
  return areTimesOfTheirOwn(old, newer, moments);
}
