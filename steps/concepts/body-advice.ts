import { phrases, watched } from "../grammar/concept";

export default phrases({
  components: {
    "body advice": () => watched("bodyAdvice", "beforeWrite", { beforeRead: [], afterRead: [], emptyBody: [] }),
  },
  observations: { "the advised body": () => ({ what: "advisedBody" }) },
});
