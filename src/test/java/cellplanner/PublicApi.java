package cellplanner;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists what other programs can see of the product, a line for each class, supertype and member. To record a release,
 * run it with that release's jar on the class path and keep its output under {@code released} in the test resources.
 */
final class PublicApi {
    private static final int SEEN = Modifier.PUBLIC | Modifier.PROTECTED;

    private PublicApi() {}

    public static void main(String[] args) {
        lines().forEach(System.out::println);
    }

    static SortedSet<String> lines() {
        SortedSet<String> lines = new TreeSet<>();
        new ClassFileImporter()
                .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .filter(each -> each.getName().startsWith("cellplanner."))
                        .map(JavaClass::reflect)
                        .filter(PublicApi::visible)
                        .forEach(type -> describe(type).forEach(line -> lines.add(type.getName() + " | " + line)));
        return lines;
    }

    private static boolean visible(Class<?> type) {
        return (type.getModifiers() & SEEN) != 0
                && (type.getEnclosingClass() == null || visible(type.getEnclosingClass()));
    }

    private static List<String> describe(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .forEach(parent -> lines.add("is a " + parent.getTypeName()));
        Stream.concat(Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(member -> (member.getModifiers() & SEEN) != 0 && !member.isSynthetic())
                // A record's own equals is final only for as long as the compiler writes it.
                .forEach(member -> lines.add(
                        member.toGenericString().replaceAll(type.isRecord() ? "final " : "synchronized ", "")));
        Arrays.stream(type.getDeclaredFields())
                .filter(field -> (field.getModifiers() & SEEN) != 0)
                .forEach(field -> lines.add(field.toGenericString()));
        if (!type.isSealed() && Modifier.isAbstract(type.getModifiers())) {
            // A new abstract method would break every class that implements this one.
            lines.add("asks for "
                    + Arrays.stream(type.getDeclaredMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return lines.stream()
                .map(line -> line.replace(type.getName() + ".", "").replaceAll("java\\.(lang|util|math)\\.", ""))
                .toList();
    }
}
