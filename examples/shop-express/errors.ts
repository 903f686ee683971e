import type { ErrorRequestHandler } from "express";
import { MulterError } from "multer";
import { z } from "zod";

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const notFound = (what: string, id: number): HttpError => new HttpError(404, `There is no ${what} ${id}.`);

function describe(error: unknown): { status: number; message: string } {
  if (error instanceof z.ZodError) return { status: 400, message: z.prettifyError(error) };
  if (error instanceof MulterError)
    return { status: error.code === "LIMIT_FILE_SIZE" ? 413 : 400, message: error.message };
  // Express and its body parser give their errors a status too.
  if (error instanceof Error && "status" in error && typeof error.status === "number" && error.status < 500)
    return { status: error.status, message: error.message };
  console.error(error);
  return { status: 500, message: "Something went wrong." };
}

export const answerError: ErrorRequestHandler = (error, _request, response, _next) => {
  const { status, message } = describe(error);
  response.status(status).json({ message, timestamp: new Date() });
};
