package com.example.platform;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/** What every service of a company gets by depending on this starter. */
@AutoConfiguration
@Import({NoStoreFilter.class, CompanyErrors.class})
public class PlatformAutoConfiguration {}
