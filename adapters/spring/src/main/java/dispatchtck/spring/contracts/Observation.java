package dispatchtck.spring.contracts;

/** Reads one thing that `observe` can ask for. */
public interface Observation {
  Object read(Call call, String name) throws Exception;
}
