const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");
const HOUR_MS = 3_600_000;

type Parts = Record<string, string | undefined>;

function partsIn(...forms: string[]): (text: string) => Parts | undefined {
  const expressions = forms.map((form) => new RegExp(`^${form}`, "i"));
  return (text) => expressions.map((expression) => expression.exec(text)?.groups).find(Boolean);
}

const WEEKDAY = "(?<weekday>[a-z]+)";
const MONTH = "(?<month>[a-z]+)";
const CLOCK = String.raw`(?<hour>\d+): *(?<minute>\d+): *(?<second>\d+)`;
/** `+0100` or `GMT+1:00`, and no mixture of the two. */
const OFFSET = String.raw`(?:GMT(?=.\d+:)|(?=.\d{4}))(?<sign>[+-])(?<hours>[01]?\d|2[0-3]):?(?<minutes>[0-5]\d)`;
const ZONE = `(?:${OFFSET}|GMT(?![+-])|UTC|(?<belt>[ECMP])(?<season>[SD])T)`;

// The three forms of RFC 9110, section 5.6.7, as clients bend them. None is anchored at the end, as old browsers
// append "; length=7".
const sentParts = partsIn(
  String.raw`${WEEKDAY}, +(?<day>\d+) ${MONTH} +(?<year>\d+) +${CLOCK} +${ZONE}`,
  String.raw`${WEEKDAY}, +(?<day>\d+)-${MONTH}-(?:(?<shortYear>\d\d)|(?<year>\d+)) +${CLOCK} +${ZONE}`,
  String.raw`${WEEKDAY} ${MONTH} +(?<day>\d+) +${CLOCK} +(?<year>\d+)`,
);

// The first is the date of RFC 5322, section 3.3, which can do without the weekday and the seconds.
const statedParts = partsIn(
  String.raw`(?:(?<weekday>\w{3}), )?(?<day>\d\d?) (?<month>\w{3}) (?<year>\d{4}) (?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?))? (?:GMT|(?!GMT)${OFFSET})(?:;|$)`,
  String.raw`(?<weekday>\w+day), (?<day>\d\d)-(?<month>\w{3})-(?<shortYear>\d\d) ${CLOCK} ${ZONE}(?:;|$)`,
  String.raw`(?<weekday>\w{3}) (?<month>\w{3}) (?<day>\d\d) ${CLOCK} (?<year>\d{4})(?:;|$)`,
);

/** A name counts in full, or by its first three letters. */
const placeIn = (names: string[], name: string | undefined): number =>
  names.findIndex((full) => [full, full.slice(0, 3)].includes(String(name).toLowerCase()));

/** A two-digit year lies at most 50 years ahead. */
function yearOf({ shortYear, year }: Parts): number {
  const latest = new Date().getUTCFullYear() + 50;
  return year ? Number(year) : latest - ((latest - Number(shortYear)) % 100);
}

/** The named zones are the four of North America that RFC 5322, section 4.3, has. */
function hoursAheadOfGmt({ sign, hours, minutes, belt, season }: Parts): number {
  if (belt) return -5 - "ECMP".indexOf(belt.toUpperCase()) + Number(String(season).toUpperCase() === "D");
  return sign ? Number(`${sign}1`) * (Number(hours) + Number(minutes) / 60) : 0;
}

/** What the clock showed, taken as GMT. A field that is too large carries over into the next. */
function clockTime(parts: Parts): Date {
  const [day, hour, minute, second] = [parts.day, parts.hour, parts.minute, parts.second ?? 0].map(Number);
  return new Date(Date.UTC(yearOf(parts), placeIn(MONTHS, parts.month), day, hour, minute, second));
}

const instantOf = (parts: Parts): number => clockTime(parts).getTime() - hoursAheadOfGmt(parts) * HOUR_MS;

/** Epoch milliseconds of a date that a client sent, or undefined for what can't be taken for one. */
export function parseHttpDate(text: string | undefined): number | undefined {
  const parts = text && sentParts(text);
  return parts && placeIn(MONTHS, parts.month) >= 0 && placeIn(WEEKDAYS, parts.weekday) >= 0
    ? instantOf(parts)
    : undefined;
}

/** The same for a date that the application states, which has to exist, and to fall on the weekday that it names. */
export function parseStatedDate(text: string | undefined): number | undefined {
  const parts = text && statedParts(text);
  if (!parts) return undefined;
  const shown = clockTime(parts);
  const exists =
    shown.getUTCMonth() === placeIn(MONTHS, parts.month) &&
    shown.getUTCHours() === Number(parts.hour) &&
    shown.getUTCMinutes() === Number(parts.minute);
  const fitsWeekday = !parts.weekday || shown.getUTCDay() === placeIn(WEEKDAYS, parts.weekday);
  return exists && fitsWeekday ? instantOf(parts) : undefined;
}

export const formatHttpDate = (time: number): string => new Date(time).toUTCString();

/** An HTTP date has no milliseconds. */
export const wholeSeconds = (time: number): number => Math.floor(time / 1000) * 1000;
