package com.example.secured;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.util.UUID;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.security.servlet.SecurityAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.web.SecurityFilterChain;

/** A starter of the usual weight: Spring Security, Actuator and a filter. */
@AutoConfiguration(before = SecurityAutoConfiguration.class,
    beforeName = "org.springframework.boot.actuate.autoconfigure.security.servlet.ManagementWebSecurityAutoConfiguration")
public class SecuredAutoConfiguration {
  @Bean
  @ConditionalOnMissingBean
  SecurityFilterChain companyChain(HttpSecurity http) throws Exception {
    return http.csrf(AbstractHttpConfigurer::disable).httpBasic(Customizer.withDefaults())
        .authorizeHttpRequests(requests -> requests.requestMatchers("/actuator/**").authenticated().anyRequest().permitAll())
        .build();
  }

  @Bean
  Filter requestIds() {
    return (request, response, chain) -> {
      ((HttpServletResponse) response).setHeader("X-Request-Id", UUID.randomUUID().toString());
      chain.doFilter(request, response);
    };
  }
}
