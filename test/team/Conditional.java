package com.example.conditional;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.web.bind.annotation.ControllerAdvice;

/** A starter that a careless replay of conditions would get wrong. Each filter tells what it found in the header X-Found. */
@AutoConfiguration
@PropertySource("classpath:company.properties")
class Conditional {
  static Filter telling(Object found) {
    return (request, response, chain) -> {
      ((HttpServletResponse) response).addHeader("X-Found", found.toString());
      chain.doFilter(request, response);
    };
  }

  @Bean
  Filter byProperty(@Value("${company.name}") String name) {
    return telling(name);
  }

  @Bean
  @ConditionalOnBean(name = "billing")
  Filter byName() {
    return telling("billing");
  }

  @Bean
  @ConditionalOnBean(annotation = ControllerAdvice.class)
  Filter byAnnotation() {
    return telling("advice");
  }

  @Configuration
  @ConditionalOnProperty("spring.mvc.log-request-details")
  static class Listing {
    @Bean
    @org.springframework.context.annotation.Conditional(HasAdmin.class)
    Filter byListing() {
      return telling("admin");
    }
  }

  static class HasAdmin implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return List.of(context.getRegistry().getBeanDefinitionNames()).contains("admin");
    }
  }

  @Configuration
  @ConditionalOnProperty("spring.mvc.dispatch-trace-request")
  @Import(Capturing.class)
  static class Registering {}

  static class Capturing implements ImportBeanDefinitionRegistrar {
    @Override
    public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
      registry.registerBeanDefinition("byCapture", new RootBeanDefinition(Filter.class,
          () -> telling(registry.containsBeanDefinition("stock") ? "stock" : "no stock")));
    }
  }
}
