import { fstatSync, writeFileSync } from "node:fs";
import { EXIT } from "./exit";
import { interrupt, isInterrupted } from "./interruption";

type Output = NodeJS.WriteStream & { fd: number };

/** Node gives a file each text in one call, and does not notice if the disk had room for only part of it. */
function writeWhole(output: Output): void {
  output._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(output.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

/** Ends the command without a verdict if what it prints is lost, as on a full disk. */
export function watchOutput(): void {
  for (const output of [process.stdout, process.stderr]) {
    if (fstatSync(output.fd).isFile()) writeWhole(output);
    output.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      // A reader that has seen enough, such as `head`, must not change the verdict.
      if (code === "EPIPE" || isInterrupted()) return;
      if (output === process.stdout) console.error(`error: Can't write to standard output: ${message}.`);
      void interrupt(EXIT.noVerdict);
    });
  }
}
