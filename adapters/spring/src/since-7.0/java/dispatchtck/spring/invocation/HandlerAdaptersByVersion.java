package dispatchtck.spring.invocation;

import org.springframework.web.servlet.HandlerAdapter;

/** A handler adapter, for the versions that ask it for no modification time. */
abstract class HandlerAdaptersByVersion implements HandlerAdapter {}
