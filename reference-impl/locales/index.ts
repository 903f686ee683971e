export { acceptLanguageResolver, sessionLocaleResolver } from "./locale-resolvers";
