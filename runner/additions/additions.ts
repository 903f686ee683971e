// What --with and --import come to. The Spring adapter gets it as JSON, in DISPATCH_TCK_ADDITIONS.

/** A file of properties, named as it was typed. */
export interface AddedFile {
  name: string;
  /** Absolute. */
  path: string;
}

/** An addition of classes, named as it was typed. */
export interface AddedCode {
  name: string;
  /** Every JAR or folder on the class path that came through it, its own first. */
  classPath: string[];
}

/** A library that runs in another version than an addition, or the release of Boot, asked for. */
export interface ChangedLibrary {
  /** As group:artifact. */
  name: string;
  version: string;
  asked: string;
  askedBy: string;
}

export interface Additions {
  /** Of two files that set one property, the later counts. */
  files: AddedFile[];
  code: AddedCode[];
  libraries: ChangedLibrary[];
  /** The configuration classes to import. */
  classes: string[];
}

export const NO_ADDITIONS: Additions = { files: [], code: [], libraries: [], classes: [] };

export const bringCode = ({ code, classes }: Additions): boolean => code.length + classes.length > 0;

export const isEmpty = (additions: Additions): boolean => !bringCode(additions) && additions.files.length === 0;
