package cellplanner.solver.ip;

import cellplanner.system.UserFolder;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.jar.JarFile;

/**
 * Loads the native part of OR-Tools, on first use. Its own loader unpacks 70 MB into a new temporary folder on every
 * run, which Windows then cannot delete, so that one is only the last resort.
 */
final class OrToolsLibrary {
    private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX + "/";
    private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

    /** Why it cannot be used here, in words for the user. */
    static final Optional<String> FAULT = load().map(why ->
            "The ip engine is not available, because " + why + ". The auto and cp engines do not need it.");

    private OrToolsLibrary() {}

    /** Each library loads only after those that it needs, so this goes round until all have, or none will. */
    static void loadAll(List<Path> libraries, Consumer<Path> loader) {
        List<Path> left = new ArrayList<>(libraries);
        while (!left.isEmpty()) {
            List<Path> tried = List.copyOf(left);
            for (Path library : tried) {
                try {
                    loader.accept(library);
                    left.remove(library);
                } catch (UnsatisfiedLinkError tooEarly) {
                    if (left.size() == tried.size() && library.equals(tried.get(tried.size() - 1))) {
                        throw tooEarly;
                    }
                }
            }
        }
    }

    private static Optional<String> load() {
        Optional<String> tooOld = Platform.isWindows() ? CppRuntime.whyTooOld() : Optional.empty();
        if (tooOld.isPresent()) {
            return tooOld;
        }
        try {
            try {
                loadFromCache();
            } catch (IOException | UnsatisfiedLinkError unusableCache) {
                Loader.loadNativeLibraries();
            }
            MPSolver.createSolver("SCIP").delete();
            return Optional.empty();
        } catch (LinkageError | RuntimeException fault) {
            return Optional.of("the OR-Tools library could not be loaded on " + System.getProperty("os.name") + " "
                    + System.getProperty("os.arch") + " (" + fault.getMessage() + ")");
        }
    }

    private static void loadFromCache() throws IOException {
        URL url = MPSolver.class.getResource("/" + FOLDER + ENTRY_POINT);
        if (url == null || !(url.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("no jar holds " + FOLDER + ENTRY_POINT);
        }
        connection.setUseCaches(false);
        List<Path> libraries;
        try (JarFile jar = connection.getJarFile()) {
            libraries = LibraryCache.unpack(jar, FOLDER, UserFolder.cache());
        }
        // Only Windows does not look beside a library for those that it needs.
        loadAll(
                libraries.stream()
                        .filter(library -> Platform.isWindows() || library.endsWith(ENTRY_POINT))
                        .toList(),
                library -> System.load(library.toAbsolutePath().toString()));
    }
}
