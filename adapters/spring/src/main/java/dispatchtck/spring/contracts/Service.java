package dispatchtck.spring.contracts;

/** What a servlet container offers, and a host may do without. */
public enum Service { ASYNC, SESSIONS, ERROR_PAGES }
