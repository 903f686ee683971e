import type { Request } from "express";
import { z } from "zod";

export const integer = z.coerce.number().int();

export const idOf = (request: Request): number => integer.parse(request.params.id);
