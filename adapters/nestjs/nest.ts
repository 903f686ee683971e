import type * as Common from "@nestjs/common" with { "resolution-mode": "import" };
import type * as Core from "@nestjs/core" with { "resolution-mode": "import" };
import type * as Platform from "@nestjs/platform-express" with { "resolution-mode": "import" };
import type { ExpressCall } from "../express/scripts";
import type { Application } from "../node";
import { installed } from "../node/installed";

export const { version, load } = installed(
  "@nestjs/core@12",
  "@nestjs/common@12",
  "@nestjs/platform-express@12",
  "reflect-metadata",
  "rxjs",
);
export const common = load<typeof Common>("@nestjs/common");
export const core = load<typeof Core>("@nestjs/core");
export const platform = load<typeof Platform>("@nestjs/platform-express");
export const rxjs = load<typeof import("rxjs")>("rxjs");

export type { Common, Platform };

export interface NestCall extends ExpressCall {
  handlerName?: string;
}
export type App = Application<NestCall>;

export const callOf = (host: Common.ArgumentsHost): NestCall => ({
  request: host.switchToHttp().getRequest(),
  response: host.switchToHttp().getResponse(),
});
