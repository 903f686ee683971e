import { CalendarDate, OffsetDateTime } from "../../contracts";
import { captures } from "../../http/captures";
import { remembering } from "../../http/remembering";

export const ISO_DATE = "yyyy-MM-dd";

/** With the groups `year`, `month` and `day`. */
type Form = RegExp;

const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const FIELDS: Record<string, string> = { yyyy: "year", MM: "month", dd: "day" };

const formOf = (format: string): Form =>
  new RegExp(`^${literally(format).replace(/yyyy|MM|dd/g, (field) => `(?<${FIELDS[field]}>\\d{${field.length}})`)}$`);

/** Its day and month have one digit each, so the way in which it is written shows whether they are padded. */
const SAMPLE = Date.UTC(2001, 1, 3);

function shortFormat(locale: string): Intl.DateTimeFormat | undefined {
  try {
    const options = { dateStyle: "short", calendar: "gregory", numberingSystem: "latn", timeZone: "UTC" } as const;
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0
      ? new Intl.DateTimeFormat(locale, options)
      : undefined;
  } catch {
    // The client has sent no language tag.
    return undefined;
  }
}

const shortFormOf = remembering((locale: string): Form => {
  const parts = shortFormat(locale)?.formatToParts(SAMPLE);
  if (!parts) return formOf(ISO_DATE);
  const pieces = parts.map(({ type, value }) => {
    if (type === "year") return value.length === 2 ? "(?<shortYear>\\d\\d)" : "(?<year>\\d{1,4})";
    return type === "month" || type === "day" ? `(?<${type}>\\d{${value.length},2})` : literally(value);
  });
  return new RegExp(`^${pieces.join("")}$`);
});

function existing(year: string, month: string, day: string): CalendarDate | undefined {
  const iso = `${year.padStart(4, "0")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
  // A day that does not exist would carry over into the next month.
  return new Date(iso).toJSON()?.startsWith(iso) ? new CalendarDate(iso) : undefined;
}

export function dateIn(format: string, text: string): CalendarDate | undefined {
  const { year = "", month = "", day = "" } = formOf(format).exec(text)?.groups ?? {};
  return existing(year, month, day);
}

const LAST_DAYS = ["31", "30", "29", "28"];

/** A day up to 31 that its month does not have is read as the month's last. */
function nearestDate(form: Form, text: string): CalendarDate | undefined {
  const { shortYear, year = `20${shortYear}`, month = "", day = "" } = form.exec(text)?.groups ?? {};
  if (Number(year) === 0) return undefined;
  const candidates = LAST_DAYS.includes(day) ? LAST_DAYS.slice(LAST_DAYS.indexOf(day)) : [day];
  return candidates.map((candidate) => existing(year, month, candidate)).find(Boolean);
}

/** For a date that declares no format: in the application's, or else in the short form of a locale. */
export const defaultDateIn = (format: string | undefined, locale: string, text: string): CalendarDate | undefined =>
  nearestDate(format === undefined ? shortFormOf(locale) : formOf(format), text);

const TIME = String.raw`((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(?:\.(\d{0,9}))?)?`;
const OFFSET = String.raw`Z|[+-](?:(?:0\d|1[0-7])(?::[0-5]\d)?|18(?::00)?)`;
/** A zone's name may follow the offset, and adds nothing to it. */
const DATE_TIME = new RegExp(String.raw`^([\d-]{10})T${TIME}(${OFFSET})(?:\[[\w/+-]+\])?$`, "i");

export function dateTimeIn(text: string): OffsetDateTime | undefined {
  const [day = "", minute, second = "00", fraction = "", offset = ""] = captures(DATE_TIME, text);
  if (!dateIn(ISO_DATE, day)) return undefined;
  const rest = `.${fraction}`.replace(/\.?0*$/, "");
  const zone = /[1-9]/.test(offset) ? offset.padEnd("+00:00".length, ":00") : "Z";
  return new OffsetDateTime(`${day}T${minute}:${second}${rest}${zone}`);
}
