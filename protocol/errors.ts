/** The adapter broke the protocol, so nothing can be said about the implementation behind it. */
export class AdapterError extends Error {}

/** Nothing accepts connections at the adapter's address, or what does drops them, as a container's proxy does at first. */
export class AdapterUnreachableError extends AdapterError {}

/** The adapter owned up to a fault with one definition, as the protocol provides. It can still take others. */
export class AdapterFaultError extends AdapterError {}

/** The adapter took longer over a call than the time limit. */
export class AdapterTimeoutError extends AdapterError {}
