package dispatchtck.spring.contracts;

import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** How a Boot user would register a concept's components. */
public interface Configurer {
  WebMvcConfigurer of(App app);
}
