package dispatchtck.spring;

/** A return value that means nothing to Spring. */
public final class Receipt {}
