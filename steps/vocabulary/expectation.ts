export const show = (text: string | undefined): string => (text === undefined ? "absent" : JSON.stringify(text));
