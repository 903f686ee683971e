/**
 * One way in which two answers differ in meaning. A change of status stands alone, as all else follows from it, and a
 * change of the body's kind stands for all of the body.
 */
export type Change =
  | { of: "status" }
  /** A side that lacks the header has no value. Each cookie is a change of `set-cookie` of its own. */
  | { of: "header"; name: string; old?: string; new?: string }
  /** The media type, without parameters, is another, or only one side has a body. */
  | { of: "kind" }
  /** A member of a JSON body, such as `items[].price`; the whole value has the path "". Values are JSON texts. */
  | { of: "member"; path: string; old?: string; new?: string }
  /** A body that is not JSON on both sides. */
  | { of: "text" };
