/** Whether a query or a form has a field with no name, or a percent sign that starts no escape. */
export const hasMalformedField = (text: string): boolean => /(?:^|&)=|%(?![\da-f]{2})/i.test(text);

/** The fields of a query or a form, without those that are malformed. */
export function parseUrlEncoded(text: string): URLSearchParams {
  const wellFormed = text.split("&").filter((field) => !hasMalformedField(field));
  // A leading question mark is part of the first name, and URLSearchParams would drop it.
  return new URLSearchParams(`&${wellFormed.join("&")}`);
}
