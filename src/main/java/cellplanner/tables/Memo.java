package cellplanner.tables;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what a pure function made of each text, as every edit looks at the same headings again. Any thread may use it.
 *
 * <p>Internal: it is public only for the packages below this one, and may change in any release.
 */
public final class Memo<T> {
    private static final int MOST = 5_000;

    private final Map<String, T> results = new ConcurrentHashMap<>();
    private final Function<String, T> function;

    public Memo(Function<String, T> function) {
        this.function = function;
    }

    public T of(String text) {
        if (results.size() > MOST) {
            results.clear();
        }
        return results.computeIfAbsent(text, function);
    }
}
