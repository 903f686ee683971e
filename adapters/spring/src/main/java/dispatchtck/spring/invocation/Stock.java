package dispatchtck.spring.invocation;

/** An object with a field that can't be null. */
public record Stock(String item, int count) {}
