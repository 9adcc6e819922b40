package org.gnap.mip;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.gnap.problem.InputException;

/**
 * Loads OR-Tools' native libraries. Its own loader unpacks 69 MB on every start, so on Linux and
 * macOS they are kept in a cache folder that only the user can write to. If that fails for any
 * reason, OR-Tools' loader is used.
 */
public final class NativeLibraries {
  private static final String LIBRARY = System.mapLibraryName("jniortools");
  private static boolean loaded;

  private NativeLibraries() {}

  /**
   * Loads the libraries unless they are loaded.
   *
   * @throws InputException saying what to set, if no folder lets them load
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    try {
      if (!loadFromCache()) {
        Loader.loadNativeLibraries();
      }
      // The loader returns normally when it fails, so only a call shows whether it worked.
      loaded = OrToolsVersion.getMajorNumber() > 0;
    } catch (LinkageError | RuntimeException failure) {
      throw new InputException(
          "OR-Tools' native libraries cannot be loaded from the cache folder or from "
              + System.getProperty("java.io.tmpdir")
              + ". Set GNAP_CACHE to a folder of your own that is writable and not mounted noexec, or use --method frontier, which needs none",
          failure);
    }
  }

  private static boolean loadFromCache() {
    String system = System.getProperty("os.name", "").startsWith("Mac") ? "darwin" : "linux";
    String folder =
        "ortools-"
            + system
            + "-"
            + (System.getProperty("os.arch", "").equals("aarch64") ? "aarch64" : "x86-64")
            + "/";
    URL resource = NativeLibraries.class.getResource("/" + folder + LIBRARY);
    try {
      if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      Path cache = cacheFolder();
      Files.createDirectories(
          cache,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      if (!isPrivate(cache.toRealPath())) {
        return false;
      }
      JarFile jar = connection.getJarFile();
      List<JarEntry> entries =
          jar.stream()
              .filter(entry -> entry.getName().startsWith(folder) && !entry.isDirectory())
              .toList();
      long checksum =
          entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (sum, crc) -> 31 * sum + crc);
      Path unpacked =
          Files.createDirectories(
              cache.toRealPath().resolve("ortools-" + Long.toHexString(checksum)),
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      if (!isPrivate(unpacked)) {
        return false;
      }
      for (JarEntry entry : entries) {
        unpack(jar, entry, unpacked.resolve(entry.getName().substring(folder.length())));
      }
      System.load(unpacked.resolve(LIBRARY).toString());
      return true;
    } catch (IOException | UnsupportedOperationException | UnsatisfiedLinkError unusable) {
      return false;
    }
  }

  private static Path cacheFolder() {
    Map<String, String> environment = System.getenv();
    String chosen = environment.getOrDefault("GNAP_CACHE", "");
    String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return !chosen.isEmpty()
        ? Path.of(chosen)
        : !caches.isEmpty() ? Path.of(caches, "gnap") : Path.of(home, ".cache", "gnap");
  }

  /** Whether the folder is the user's own and no one else can put a library in it. */
  private static boolean isPrivate(Path folder) throws IOException {
    UserPrincipal user =
        folder
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
    Set<PosixFilePermission> permissions =
        Files.getPosixFilePermissions(folder, LinkOption.NOFOLLOW_LINKS);
    return Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)
        && !permissions.contains(PosixFilePermission.GROUP_WRITE)
        && !permissions.contains(PosixFilePermission.OTHERS_WRITE);
  }

  /** Parallel runs are safe, because a file appears under its name only once it is whole. */
  private static void unpack(JarFile jar, JarEntry entry, Path file) throws IOException {
    if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
      return;
    }
    Path draft = Files.createTempFile(file.getParent(), null, ".part");
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, draft, StandardCopyOption.REPLACE_EXISTING);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
