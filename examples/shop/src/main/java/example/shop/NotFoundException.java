package example.shop;

class NotFoundException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotFoundException(String what, long id) {
    super("There is no " + what + " " + id + ".");
  }
}
