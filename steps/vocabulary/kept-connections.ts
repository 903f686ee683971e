import { expectThat, ScenarioError } from "../failures";
import { type Keywords, means, UNTIMED } from "../grammar/step";
import "../grammar/words";

export function connectionSteps({ When, Then }: Keywords): void {
  When(
    "{client} keeps its connection",
    UNTIMED,
    means(
      "From now on its requests follow one another on one connection, and none is sent twice. A request fails if stray bytes came before its response, or if the server closed the connection unannounced. After a response that announces the close, the client opens another.",
      async (scenario, client) => {
        scenario.requireService("http-server");
        (await scenario.app()).browserOf(client).keepConnection();
      },
    ),
  );
  Then(
    "{client} has needed no second connection",
    UNTIMED,
    means("The server let all those requests use the kept connection.", async (scenario, client) => {
      const { kept } = (await scenario.app()).browserOf(client);
      if (!kept)
        throw new ScenarioError('This client has no connection of its own. Begin with "… keeps its connection".');
      expectThat(kept.reopenedAfter === undefined, {
        message: "The server did not keep the connection.",
        expected: "one connection",
        actual: `another: ${kept.reopenedAfter}`,
      });
    }),
  );
}
