package io.echowidth.bindings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;

/** Checks that no other user can replace a file that is about to be loaded as code. */
final class TrustedPath {
  private static final int GROUP_WRITE = 0020;
  private static final int OTHER_WRITE = 0002;
  private static final int STICKY = 01000;

  private TrustedPath() {}

  /**
   * Returns the path without symbolic links, having checked it and each directory above it. Root,
   * this user and {@code installer} may own them. Windows, whose per-user directories are private
   * by their access lists, is not checked.
   *
   * @throws IOException naming the part that another user can write
   */
  static Path require(Path path, int installer) throws IOException {
    Path real = path.toRealPath();
    if (Platform.WINDOWS) {
      return real;
    }
    int user = Libc.userId();
    for (Path part = real; part != null; part = part.getParent()) {
      int owner = owner(part);
      int mode = (int) Files.getAttribute(part, "unix:mode");
      // In a sticky directory such as /tmp, others can add entries but not replace ours.
      boolean guarded = !part.equals(real) && (mode & STICKY) != 0;
      boolean shared = (mode & OTHER_WRITE) != 0 || ((mode & GROUP_WRITE) != 0 && !ownGroup(part));
      if ((shared && !guarded) || (owner != 0 && owner != user && owner != installer)) {
        throw new IOException("another user can write " + part);
      }
    }
    return real;
  }

  static int owner(Path path) throws IOException {
    return Platform.WINDOWS ? 0 : (int) Files.getAttribute(path, "unix:uid");
  }

  /** Many systems give each user a group of the same name, and make files writable by it. */
  private static boolean ownGroup(Path path) throws IOException {
    PosixFileAttributes attributes = Files.readAttributes(path, PosixFileAttributes.class);
    return attributes.group().getName().equals(attributes.owner().getName());
  }
}
