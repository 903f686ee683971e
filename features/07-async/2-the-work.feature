Feature: Between the two dispatches
  Async work runs under a timeout, with the request's context, and inside interceptors of its own.

  @ASYNC-6
  Rule: A timeout gives 503, unless there is a result to fall back on
    The timeout is an error like any other, which the standard resolver answers. Work can set its own time limit.
    In Spring: `AsyncRequestTimeoutException`, `TimeoutCallableProcessingInterceptor`, `TimeoutDeferredResultProcessingInterceptor`, `WebAsyncTask`, `RequestMappingHandlerAdapter#setAsyncRequestTimeout`.

    @ASYNC-6.1 @core @stage-async
    Scenario: A deferred result that is never set gives 503 after the default timeout
      Given the setting asyncTimeout is 20
      And a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      When the client sends GET /quote
      Then the status is 503

    @ASYNC-6.2
    Scenario: A task's own timeout overrides a longer default
      Given the setting asyncTimeout is 600000
      And a task "pricing" that times out after 20 ms, and waits for the signal "never"
      And a handler "quote" for GET /quote that returns the task "pricing"
      When the client sends GET /quote
      Then the status is 503

    @ASYNC-6.3
    Scenario: A task's own timeout overrides a shorter default
      Given the setting asyncTimeout is 20
      And a task "pricing" that times out after 600000 ms, and waits for the signal "go", then returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And a deferred result "tick"
      And a handler "clock" for GET /clock that returns the deferred result "tick"
      When the client starts GET /quote
      And request 1 reaches "pricing" in run
      And the client sends GET /clock
      And the signal "go" is given
      And request 1 is answered
      Then the body is "42"

    @ASYNC-6.4
    Scenario Outline: A <work> falls back on its timeout result
      Given a <work> "price" that times out after 20 ms, and falls back on the body "ask later"<waits>
      And a handler "quote" for GET /quote that returns the <work> "price"
      When the client sends GET /quote
      Then the status is 200
      And the body is "ask later"

      Examples:
        | case     | work            | waits                              |
        | deferred | deferred result |                                    |
        | task     | task            | , and waits for the signal "never" |

    @ASYNC-6.5
    Scenario: An exception handler can answer for a timeout
      Given a deferred result "price" that times out after 20 ms
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an exception handler "slow" that catches "async-timeout", and returns a 504 entity "too slow"
      When the client sends GET /quote
      Then the status is 504

  @ASYNC-7
  Rule: A deferred result is set once
    Several producers may race to set it, and so may the timeout. The first wins, and the others are told that they
    lost. A result that comes too late causes no dispatch. In Boot the 503 of a timeout does cause one more, to /error.
    In Spring: `DeferredResult#setResult`, `DeferredResult#isSetOrExpired`.

    @ASYNC-7.2 @core @stage-async
    Scenario: A second value for a deferred result is ignored
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the body "42", then notes whether that was accepted
      And "quote" completes "price" with the body "43", then notes whether that was accepted
      And "quote" returns the deferred result "price"
      When the client sends GET /quote
      Then the body is "42"
      And "quote" noted "true", then "false"

    @ASYNC-7.1
    Scenario: A deferred result that is set before the handler returns still takes a second dispatch
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the body "42", then returns the deferred result "price"
      And a guard "auth"
      When the client sends GET /quote
      Then the body is "42"
      And the calls are exactly:
        | auth  | preHandle |
        | quote | handle    |
        | auth  | preHandle |

    @ASYNC-7.3
    Scenario: A deferred result that is set after its timeout is ignored
      Given a deferred result "price" that times out after 20 ms
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And a handler "publish" for POST /prices that completes "price" with the body "42", then notes whether that was accepted
      When the client sends GET /quote
      And the client sends POST /prices
      Then "publish" noted "false"

    @ASYNC-7.4 @setup-bare
    Scenario: On bare Spring, a task that ends after its timeout causes no third dispatch
      Given a task "pricing" that times out after 20 ms, and waits for the signal "go", then returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And a guard "auth"
      When the client sends GET /quote
      And the signal "go" is given
      Then the status is 503
      And the calls to "auth" are exactly:
        | auth | preHandle |
        | auth | preHandle |

    @ASYNC-7.6 @setup-boot @needs-error-pages
    Scenario: In Boot, the only dispatch that follows the async one after a timeout is that to /error
      Given a task "pricing" that times out after 20 ms, and waits for the signal "go", then returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And a guard "auth"
      When the client sends GET /quote
      And the signal "go" is given
      Then the status is 503
      And the calls to "auth" are exactly:
        | actor | call      | dispatch |
        | auth  | preHandle | request  |
        | auth  | preHandle | async    |
        | auth  | preHandle | error    |

    @ASYNC-7.5
    Scenario: A deferred result that is set after its request has ended is ignored
      Given a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an async interceptor "tenant" that throws "NoTenant"
      And a handler "publish" for POST /prices that completes "price" with the body "42", then notes whether that was accepted
      When the client sends GET /quote
      And the client sends POST /prices
      Then "publish" noted "false"

  @ASYNC-8
  Rule: A task runs on the configured executor, with the request's context and locale
    Code in the task can then do what code in the handler can. The executor's thread is shared, so it is left clean.
    In Spring: `WebAsyncManager#startCallableProcessing`, `FrameworkServlet.RequestBindingInterceptor`, `AsyncTaskExecutor`.

    @ASYNC-8.1
    Scenario: A task runs on the executor, and its handler does not
      Given a task "pricing"
      And a handler "quote" for GET /quote that notes the executor, then returns the task "pricing"
      And an executor "pool"
      And "pricing" notes the executor, then returns the body "42"
      When the client sends GET /quote
      Then "quote" noted nothing
      And "pricing" noted "pool"

    @ASYNC-8.2
    Scenario: The request's context and locale are bound only while the task runs
      Given a task "pricing"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an executor "pool"
      And "pricing" notes the context's path, then notes the locale, then returns the body "42"
      And in afterTask, "pool" notes the context's owner, then notes the locale
      When the client sends GET /quote with Accept-Language "de-CH"
      Then "pricing" noted "{context}/quote", then "de-CH"
      And "pool" noted nothing, then nothing

  @ASYNC-9
  Rule: Async interceptors run around the work
    They nest like the handler's interceptors: in order on the way in, and in reverse on the way out.
    In Spring: `CallableProcessingInterceptor`, `DeferredResultProcessingInterceptor`, `CallableInterceptorChain`, `DeferredResultInterceptorChain`.

    @ASYNC-9.1
    Scenario: Two async interceptors nest around a task
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And the async interceptors "tracing" and "tenant"
      When the client sends GET /quote
      Then the calls are exactly:
        | quote   | handle                   |
        | tracing | beforeConcurrentHandling |
        | tenant  | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tenant  | preProcess               |
        | pricing | run                      |
        | tenant  | postProcess              |
        | tracing | postProcess              |
        | tenant  | afterCompletion          |
        | tracing | afterCompletion          |

    @ASYNC-9.2
    Scenario: Around a deferred result, an async interceptor gets afterCompletion after the second dispatch
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the body "42", then returns the deferred result "price"
      And an async interceptor "tracing"
      And a guard "auth"
      When the client sends GET /quote
      Then the calls are exactly:
        | auth    | preHandle                |
        | quote   | handle                   |
        | tracing | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tracing | postProcess              |
        | auth    | preHandle                |
        | tracing | afterCompletion          |

    @ASYNC-9.3
    Scenario: postProcess sees the task's failure
      Given a task "pricing" that throws "MarketClosed"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an async interceptor "tracing"
      When the client sends GET /quote
      Then "tracing" received the error "MarketClosed"

    @ASYNC-9.4
    Scenario: A throw in preProcess takes the place of the task
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And the async interceptors "tracing" and "tenant"
      And in preProcess, "tenant" throws "NoTenant"
      When the client sends GET /quote
      Then the status is 500
      And "tracing" received the error "NoTenant"
      And only "quote", "tracing" and "tenant" ran

    @ASYNC-9.5
    Scenario: A throw in postProcess takes the place of the task's result
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And an async interceptor "tracing"
      And in postProcess, "tracing" throws "DiskFull"
      And an exception resolver "errors"
      When the client sends GET /quote
      Then "errors" received the error "DiskFull"

    @ASYNC-9.6
    Scenario: At a timeout, async interceptors are asked in order, until one has a result
      Given a deferred result "price" that times out after 20 ms
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And the async interceptors "cache" and "tracing"
      And in handleTimeout, "cache" returns the body "41 yesterday"
      When the client sends GET /quote
      Then the body is "41 yesterday"
      And the calls to "tracing" are exactly:
        | tracing | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tracing | postProcess              |
        | tracing | afterCompletion          |

    @ASYNC-9.7
    Scenario: A throw in preProcess takes the place of a deferred result
      Given a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an async interceptor "tenant" that throws "NoTenant"
      And an exception resolver "errors"
      When the client sends GET /quote
      Then "errors" received the error "NoTenant"

    @ASYNC-9.8
    Scenario: If no async interceptor has a result at a timeout, the status is 503
      Given a deferred result "price" that times out after 20 ms
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an async interceptor "tracing"
      When the client sends GET /quote
      Then the status is 503

    @ASYNC-9.13
    Scenario: Of two async interceptors around a deferred result, the outer one gets all four calls
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the body "42", then returns the deferred result "price"
      And the async interceptors "tracing" and "tenant"
      When the client sends GET /quote
      Then the calls to "tracing" are exactly:
        | tracing | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tracing | postProcess              |
        | tracing | afterCompletion          |

    @ASYNC-9.14
    Scenario: Async interceptors are given the request
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that sets the attribute "tenant" to "acme", then returns the task "pricing"
      And an async interceptor "tracing" that notes the attribute "tenant"
      When the client sends GET /quote
      Then "tracing" noted "acme"

    @ASYNC-9.9
    Scenario: Around a deferred result, a throw in postProcess skips the outer interceptors' postProcess
      Given a deferred result "price"
      And a handler "quote" for GET /quote that completes "price" with the body "42", then returns the deferred result "price"
      And the async interceptors "tracing" and "tenant"
      And in postProcess, "tenant" throws "DiskFull"
      And an exception handler "apology" that catches "DiskFull"
      When the client sends GET /quote
      Then the calls to "tracing" are exactly:
        | tracing | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tracing | afterCompletion          |

    @ASYNC-9.10
    Scenario: Around a task, the outer interceptors get their postProcess in spite of a throw in an inner one
      Given a task "pricing" that returns the body "42"
      And a handler "quote" for GET /quote that returns the task "pricing"
      And the async interceptors "tracing" and "tenant"
      And in postProcess, "tenant" throws "DiskFull"
      And an exception handler "apology" that catches "DiskFull"
      When the client sends GET /quote
      Then the calls to "tracing" are exactly:
        | tracing | beforeConcurrentHandling |
        | tracing | preProcess               |
        | tracing | postProcess              |
        | tracing | afterCompletion          |

    @ASYNC-9.11
    Scenario: Around a deferred result, an interceptor whose preProcess threw gets no further call
      Given a deferred result "price"
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an async interceptor "tenant" that throws "NoTenant"
      And an exception handler "apology" that catches "NoTenant"
      When the client sends GET /quote
      Then the calls to "tenant" are exactly:
        | tenant | beforeConcurrentHandling |
        | tenant | preProcess               |

    @ASYNC-9.12
    Scenario: A throw in handleTimeout goes to the exception resolvers, past postProcess
      Given a deferred result "price" that times out after 20 ms
      And a handler "quote" for GET /quote that returns the deferred result "price"
      And an async interceptor "cache"
      And in handleTimeout, "cache" throws "CacheDown"
      And an exception handler "apology" that catches "CacheDown"
      When the client sends GET /quote
      Then the calls to "cache" and "apology" are exactly:
        | cache   | beforeConcurrentHandling |
        | cache   | preProcess               |
        | cache   | handleTimeout            |
        | apology | handle                   |
        | cache   | afterCompletion          |
