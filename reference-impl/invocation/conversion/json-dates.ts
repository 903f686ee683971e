import { isInteger, isLosslessNumber } from "lossless-json";
import { CalendarDate, OffsetDateTime } from "../../contracts";
import { captures } from "../../http/captures";
import { dateTimeIn } from "./dates";

/** A time may follow the day, in UTC or in no zone. With an offset it would be open which day is meant. */
const DAY_AND_TIME =
  /^(\d{4}|-\d{4,6}|\+\d{5,6})-(\d\d)-(\d\d)(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{0,9})?)?Z?)?$/;

const DAY_MS = 24 * 60 * 60 * 1000;

const wholeNumber = (value: unknown): number =>
  isLosslessNumber(value) && isInteger(value.value) ? Number(value.value) : Number.NaN;

/** A year with a sign comes with six digits, and ISO 8601 needs only four. */
const isoOf = (date: Date): string | undefined => date.toJSON()?.replace(/^([+-])0{1,2}/, "$1");

function dayOf(date: Date): CalendarDate | undefined {
  const iso = isoOf(date)?.replace(/T.*/, "");
  return iso ? new CalendarDate(iso) : undefined;
}

function dayFrom([year = Number.NaN, month = Number.NaN, day = Number.NaN]: number[]): CalendarDate | undefined {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  // A day that does not exist would carry over into the next month.
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? dayOf(date) : undefined;
}

/** Reads a text, a list of year, month and day, or a count of days since 1970. Undefined if it names no day. */
export function dateInJson(value: unknown): CalendarDate | undefined {
  if (typeof value === "string") return dayFrom(captures(DAY_AND_TIME, value.trim()).map(Number));
  if (Array.isArray(value)) return value.length === 3 ? dayFrom(value.map(wholeNumber)) : undefined;
  return dayOf(new Date(wholeNumber(value) * DAY_MS));
}

/** The fraction of a second is kept apart, since a `Date` has only milliseconds. */
function inUtc(date: Date, fraction = ""): OffsetDateTime | undefined {
  const iso = isoOf(date)?.replace(/\..*/, `.${fraction}`.replace(/\.?0*$/, ""));
  return iso ? new OffsetDateTime(`${iso}Z`) : undefined;
}

/** Reads a text with an offset, or a count of seconds since 1970. The offset is not kept: the moment is in UTC. */
export function dateTimeInJson(text: string): OffsetDateTime | undefined {
  const [seconds, fraction] = captures(/^(\d+|-\d+$)(?:\.(\d{1,9}))?$/, text);
  if (seconds) return inUtc(new Date(Number(seconds) * 1000), fraction);
  const sent = dateTimeIn(text.replace(/([+-]\d\d)(\d\d)$/, "$1:$2"));
  return sent && inUtc(sent.toDate(), captures(/\.(\d+)/, sent.iso)[0]);
}
