export { localeChangeInterceptor } from "./locale-change";
export {
  acceptLanguageResolver,
  type CookieLocaleOptions,
  cookieLocaleResolver,
  sessionLocaleResolver,
} from "./locale-resolvers";
export { namedThemeSource } from "./themes";
