package dispatchtck.spring.contracts;

/** What runs an application. Each has only the capabilities that a concept claims for it. */
public enum Stack {
  BARE, BOOT, MOCK_MVC, MOCK_MVC_IN_BOOT, WEBFLUX, WEBFLUX_IN_BOOT;

  boolean isInBoot() {
    return this == BOOT || this == MOCK_MVC_IN_BOOT || this == WEBFLUX_IN_BOOT;
  }
}
