import { captures } from "./captures";
import { remembering } from "./remembering";

/** The tag for a language that is not known. */
const UNDETERMINED = "und";

/** A language range with what follows its semicolon, or else an entry that starts with no token. */
const ENTRY = /([\w!#$%&'*+.^`|~-]+)\s*(?:;([^,]+))?|[^\s,][^,]*/g;
/** HTTP allows three decimals, so further ones don't count. */
const WEIGHT = /^\s*q\s*=\s*([01](?:\.\d{0,3})?)(?:(?<=\.\d{3})\d+)?\s*$/i;
/** Language, script, region and variants, as far as they are whole subtags. */
const TAG = /^([a-z]{2,8})(?:-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)(?:-|$)/i;

/** A request's locale has no script and no extensions. */
function localeOf(range: string): string {
  const [language = UNDETERMINED, region = "", variants = ""] = captures(TAG, range);
  return language.toLowerCase() + region.toUpperCase() + variants;
}

/** The locale that an Accept-Language header likes best, as a language tag. A weight that can't be read is a refusal. */
export const preferredLanguage = remembering((header: string): string | undefined => {
  let best: string | undefined;
  let bestQuality = 0;
  for (const [, range, weight = "q=1"] of header.matchAll(ENTRY)) {
    const quality = Number(WEIGHT.exec(weight)?.[1]);
    if (range && quality > bestQuality && quality <= 1) [best, bestQuality] = [range, quality];
  }
  return best && localeOf(best);
});

/** Language, script, region and what follows, as far as they are whole subtags. */
const WRITTEN_TAG = /^([a-z]{2,8})(-[a-z]{4})?(-[a-z]{2}|-\d{3})?((?:-[a-z\d]{5,8}|-\d[a-z\d]{3})*)(?:-|$)/i;

/** A language with up to three extended ones, of which the first stands for them all: `zh-yue` is `yue`. */
const EXTENDED_LANGUAGE = /^[a-z]{2,8}-([a-z]{3})(?:-[a-z]{3}){0,2}(?=-|$)/i;

/** The language tag for a locale that is written as `de-CH` or `de_CH`. Undefined if it has a character that none has. */
export function parseLocale(text: string): string | undefined {
  if (/[^\p{L}\p{Nd} _#-]/u.test(text)) return undefined;
  const tag = /[_ ]/.test(text) ? text.replace(/[_ ]/g, "-") : text.replace(EXTENDED_LANGUAGE, "$1");
  const [language = UNDETERMINED, script = "", region = "", variants = ""] = captures(WRITTEN_TAG, tag);
  const titleCase = script.slice(0, 2).toUpperCase() + script.slice(2).toLowerCase();
  return language.toLowerCase() + titleCase + region.toUpperCase() + variants;
}
