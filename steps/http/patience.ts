/** When a transport gives up on a request. */
export interface Patience {
  /** After this it throws a `TimeoutError`. */
  timeoutMs: number;
  /** Is handed a function that closes the connection, and that does no harm once it is closed. */
  onHangUp?(close: () => void): void;
  /** Is told each piece of the body as it arrives. */
  onData?(piece: Buffer): void;
  /** Is told if a kept connection was closed before any byte of the response, so that the request goes again. */
  onResend?(): void;
}
