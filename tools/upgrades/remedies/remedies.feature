Feature: Remedies of the upgrade guide that no scenario of the kit shows

  @REMEDY-1
  Rule: An exception handler is asked before the resolver that takes an error for a lost client

    @REMEDY-1.1
    Scenario: An exception handler answers for an error that reads like a lost client
      Given a handler "export" for GET /export that throws "Broken pipe"
      And an exception handler "apology" that catches "any", and returns a 502 entity
      When the client sends GET /export
      Then the status is 502
