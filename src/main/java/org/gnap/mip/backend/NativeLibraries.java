package org.gnap.mip.backend;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.gnap.problem.InputException;

/**
 * Loads OR-Tools' native libraries. Its own loader unpacks 69 MB on every start, so on Linux and
 * macOS they are kept in a cache folder that only the user can write to. If that fails, the temp
 * folder is tried, and last OR-Tools' loader, which does not say why it fails.
 */
public final class NativeLibraries {
  private static final String LIBRARY = System.mapLibraryName("jniortools");
  private static boolean loaded;

  private final List<String> causes = new ArrayList<>();

  /** Whether an attempt failed in a way that no other folder would mend. */
  private boolean librariesAtFault;

  private NativeLibraries() {}

  /**
   * Loads the libraries unless they are loaded.
   *
   * @throws InputException saying why each way failed
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    WindowsRuntime.check(Path.of(System.getProperty("java.home", "")));
    NativeLibraries attempts = new NativeLibraries();
    try {
      if (!attempts.loadFromJar()) {
        Loader.loadNativeLibraries();
      }
      // The loader returns normally when it fails, so only a call shows whether it worked.
      loaded = OrToolsVersion.getMajorNumber() > 0;
    } catch (LinkageError | RuntimeException failure) {
      throw new InputException(attempts.explain(failure), failure);
    }
  }

  private String explain(Throwable last) {
    String cure =
        !librariesAtFault && !causes.isEmpty()
            ? "Set GNAP_CACHE to a folder of your own that is writable and not mounted noexec, or use"
            : "Use";
    return "OR-Tools' native libraries cannot be loaded.\n  "
        + (causes.isEmpty() ? innermost(last) : String.join("\n  ", causes))
        + "\n"
        + cure
        + " the method frontier, which needs none";
  }

  private static String innermost(Throwable failure) {
    return failure.getCause() != null
        ? innermost(failure.getCause())
        : String.valueOf(failure.getMessage());
  }

  private boolean loadFromJar() {
    String system = System.getProperty("os.name", "");
    String processor = System.getProperty("os.arch", "");
    if (system.startsWith("Windows")) {
      return false;
    }
    String folder =
        "ortools-"
            + (system.startsWith("Mac") ? "darwin" : system.toLowerCase(Locale.ROOT))
            + "-"
            + processor.replaceAll("amd64|x86_64", "x86-64")
            + "/";
    URL resource = NativeLibraries.class.getResource("/" + folder + LIBRARY);
    if (resource == null) {
      librariesAtFault = true;
      causes.add(
          "The class path has no build of them for %s on %s. OR-Tools has builds for Linux and macOS on x86-64 and ARM64, and for Windows on x86-64."
              .formatted(system, processor));
      return false;
    }
    try {
      if (!(resource.openConnection() instanceof JarURLConnection connection)) {
        return false;
      }
      JarFile jar = connection.getJarFile();
      List<JarEntry> entries =
          jar.stream()
              .filter(entry -> entry.getName().startsWith(folder) && !entry.isDirectory())
              .toList();
      return tries("the cache folder, " + cacheFolder(), () -> loadFromCache(jar, entries))
          || tries(
              "the temp folder, " + System.getProperty("java.io.tmpdir"),
              () -> loadFromTemp(jar, entries));
    } catch (IOException unreadable) {
      librariesAtFault = true;
      causes.add(resource + " cannot be read: " + unreadable.getMessage());
      return false;
    }
  }

  private interface Attempt {
    void run() throws IOException;
  }

  private boolean tries(String place, Attempt attempt) {
    try {
      attempt.run();
      return true;
    } catch (IOException | UnsupportedOperationException unusable) {
      causes.add("From " + place + ": " + reason(unusable));
    } catch (UnsatisfiedLinkError refused) {
      // This is how Linux and macOS word a folder from which nothing may run.
      librariesAtFault |= !reason(refused).matches("(?s).*(failed to map segment|not permitted).*");
      causes.add("From " + place + ": " + reason(refused));
    }
    return false;
  }

  private static String reason(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + ": is not a folder";
    }
    return failure.getMessage()
        + (failure instanceof NoSuchFileException ? ": no such folder" : "");
  }

  private static void loadFromCache(JarFile jar, List<JarEntry> entries) throws IOException {
    long checksum =
        entries.stream().mapToLong(JarEntry::getCrc).reduce(0, (sum, crc) -> 31 * sum + crc);
    Path folder = privateFolder(cacheFolder()).resolve("ortools-" + Long.toHexString(checksum));
    loadFrom(privateFolder(folder), jar, entries);
  }

  private static void loadFromTemp(JarFile jar, List<JarEntry> entries) throws IOException {
    Path folder = Files.createTempDirectory("gnap-ortools");
    try {
      loadFrom(folder, jar, entries);
    } finally {
      folder.toFile().deleteOnExit();
      entries.forEach(entry -> fileOf(entry, folder).toFile().deleteOnExit());
    }
  }

  private static void loadFrom(Path folder, JarFile jar, List<JarEntry> entries)
      throws IOException {
    for (JarEntry entry : entries) {
      unpack(jar, entry, fileOf(entry, folder));
    }
    System.load(folder.resolve(LIBRARY).toAbsolutePath().toString());
  }

  private static Path fileOf(JarEntry entry, Path folder) {
    return folder.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
  }

  private static Path privateFolder(Path folder) throws IOException {
    Path real =
        Files.createDirectories(
                folder,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
            .toRealPath();
    if (!isPrivate(real)) {
      throw new IOException("it is not yours, or others can write to it");
    }
    return real;
  }

  private static Path cacheFolder() {
    Map<String, String> environment = System.getenv();
    String chosen = environment.getOrDefault("GNAP_CACHE", "");
    String caches = environment.getOrDefault("XDG_CACHE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    return caches.isEmpty() ? Path.of(home, ".cache", "gnap") : Path.of(caches, "gnap");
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

  /** Unpacks a file if need be. It is renamed into place once whole, so parallel runs are safe. */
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
