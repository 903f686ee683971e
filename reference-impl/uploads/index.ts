export { type MultipartOptions, multipartFilter, multipartResolver } from "./multipart-resolver";
