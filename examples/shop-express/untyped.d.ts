// As much of two libraries without types as the shop uses.

declare module "cors" {
  import type { RequestHandler } from "express";
  export default function cors(options: { origin: string[] }): RequestHandler;
}

declare module "multer" {
  import type { RequestHandler } from "express";
  export default function multer(options: { limits: { fileSize: number } }): { single(field: string): RequestHandler };
  export class MulterError extends Error {
    code: string;
  }
}

declare namespace Express {
  interface Request {
    file?: { originalname: string; size: number };
  }
}
