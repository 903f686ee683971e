package dispatchtck.spring.contracts;

/** The superclass of the annotated controllers and advice that stand for a definition's. */
public class GeneratedController {}
