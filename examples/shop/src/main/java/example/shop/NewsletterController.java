package example.shop;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** The links in the shop's newsletter. */
@Controller
class NewsletterController {
  private final Set<Long> subscribers = ConcurrentHashMap.newKeySet();

  NewsletterController() {
    subscribers.addAll(Set.of(1L, 2L));
  }

  @GetMapping("/offers")
  String offers() {
    return "redirect:/products/search?maxPrice=15";
  }

  /** A GET with an effect, as a link in a mail has to be. samples.yml keeps a comparison away from it. */
  @GetMapping("/unsubscribe/{id}")
  @ResponseBody
  String unsubscribe(@PathVariable long id) {
    if (!subscribers.remove(id)) throw new NotFoundException("subscriber", id);
    return "You will get no more mail from us.";
  }
}
