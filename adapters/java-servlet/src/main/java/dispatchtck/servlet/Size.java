package dispatchtck.servlet;

/** The argument of the type `size`. */
public enum Size { SMALL, MEDIUM, LARGE }
