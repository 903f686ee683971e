package dispatchtck.spring.contracts;

/** What runs an application. Each has only the capabilities that a concept claims for it. */
public enum Stack { BARE, BOOT, MOCK_MVC, WEBFLUX }
