/** The pages that are no chapter. */
export const FIXED_PAGES = {
  start: { file: "index.html", title: "How a request is dispatched" },
  firstReading: { file: "first-reading.html", title: "A first reading" },
  notation: { file: "notation.html", title: "How to read this site" },
  glossary: { file: "glossary.html", title: "Glossary" },
  names: { file: "names.html", title: "Index of Spring's names" },
  manual: { file: "manual.html", title: "What the kit covers of Spring's manual" },
  search: { file: "search.html", title: "Search" },
} as const;

export const LICENCES_FILE = "licences.txt";

export const placeIn = (file: string, anchor: string): string => `${file}#${encodeURIComponent(anchor)}`;
