export { acceptLanguageResolver, sessionLocaleResolver } from "./locale-resolvers";
export { namedThemeSource } from "./themes";
