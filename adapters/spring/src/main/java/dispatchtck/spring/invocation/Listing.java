package dispatchtck.spring.invocation;

import java.util.List;
import org.springframework.web.multipart.MultipartFile;

/** An object with fields for uploaded files. */
public final class Listing {
  private String title;
  private MultipartFile photo;
  private List<MultipartFile> papers;

  public String getTitle() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public MultipartFile getPhoto() {
    return photo;
  }

  public void setPhoto(MultipartFile photo) {
    this.photo = photo;
  }

  public List<MultipartFile> getPapers() {
    return papers;
  }

  public void setPapers(List<MultipartFile> papers) {
    this.papers = papers;
  }
}
