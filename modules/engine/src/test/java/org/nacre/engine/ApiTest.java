package org.nacre.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nacre.book.OrderBook;
import org.nacre.engine.internal.Exchange;
import org.nacre.model.Price;
import org.nacre.model.event.Trade;
import org.nacre.model.event.internal.ImmutableTrade;

/** What is exported is promised for ever, so none of it may tie a caller to an internal type or to a library. */
class ApiTest {
    private static final Pattern QUALIFIED_NAME = Pattern.compile("((?:[a-z]\\w*\\.)+)([A-Z][\\w$]*)");
    private static final List<String> EXPORTED = List.of(
            "org.nacre.book",
            "org.nacre.engine",
            "org.nacre.model",
            "org.nacre.model.command",
            "org.nacre.model.event",
            "org.nacre.model.feed",
            "org.nacre.model.view",
            "org.nacre.pricing",
            "org.nacre.risk",
            "org.nacre.session");

    @Test
    void onlyThesePackagesAreExportedToEveryone() {
        assertThat(Modules.ofNacre())
                .flatMap(module -> module.descriptor().exports())
                .filteredOn(exports -> !exports.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrderElementsOf(EXPORTED);
    }

    @Test
    void exportedSignaturesMentionOnlyTheJdkAndExportedTypes() throws IOException, ClassNotFoundException {
        List<Class<?>> types = exportedTypes();

        assertThat(types).contains(Engine.class, Engine.Builder.class, Trade.class, OrderBook.class);
        assertThat(types.stream().flatMap(ApiTest::signatures).filter(ApiTest::leaks))
                .isEmpty();
    }

    @Test
    void theCheckSeesEachKindOfLeak() {
        assertThat(signatures(Leaky.class).filter(ApiTest::leaks)).hasSize(4);
    }

    abstract static class Leaky implements Comparable<Exchange> {
        public List<ImmutableTrade> field;

        public abstract ImmutableList<String> result();

        protected abstract void parameter(Exchange notExported);

        public abstract List<Price> sound();
    }

    private static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (ModuleReference module : Modules.ofNacre()) {
            try (ModuleReader reader = module.open();
                    Stream<String> files = reader.list()) {
                for (String file :
                        files.filter(name -> name.matches("[^-]+\\.class")).toList()) {
                    types.add(Class.forName(file.replace(".class", "").replace('/', '.')));
                }
            }
        }
        return types.stream().filter(ApiTest::isExported).toList();
    }

    private static Stream<String> signatures(Class<?> type) {
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .map(supertype -> "supertype " + supertype.getTypeName());
        Stream<String> fields = Stream.of(type.getDeclaredFields())
                .filter(field -> isVisible(field.getModifiers()))
                .map(Field::toGenericString);
        Stream<String> methods = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> isVisible(method.getModifiers()))
                .map(Executable::toGenericString);
        return Stream.of(supertypes, fields, methods)
                .flatMap(Function.identity())
                .map(signature -> type.getSimpleName() + ": " + signature.replace(type.getName() + ".", ""));
    }

    private static boolean leaks(String signature) {
        return QUALIFIED_NAME
                .matcher(signature)
                .results()
                .map(MatchResult::group)
                .anyMatch(name -> !name.startsWith("java.") && !isExported(load(name)));
    }

    private static boolean isExported(Class<?> type) {
        return EXPORTED.contains(type.getPackageName())
                && isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isExported(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
