package dispatchtck.spring.invocation;

/** The enum that an argument or a field is converted to. */
public enum Size { SMALL, MEDIUM, LARGE }
