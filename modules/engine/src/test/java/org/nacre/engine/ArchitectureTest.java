package org.nacre.engine;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nacre.model.Instructions;

/** Holds the code to the shape that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages(Stream.of("model", "pricing", "book", "risk", "session", "engine")
                    .map(name -> "org.nacre." + name)
                    .toList());

    @Test
    void callsGoDownAndBookRiskAndSessionDoNotKnowOneAnother() {
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy("org.nacre.model..")
                .layer("pricing")
                .definedBy("org.nacre.pricing..")
                .layer("book")
                .definedBy("org.nacre.book..")
                .layer("risk")
                .definedBy("org.nacre.risk..")
                .layer("session")
                .definedBy("org.nacre.session..")
                .layer("engine")
                .definedBy("org.nacre.engine..")
                .whereLayer("engine")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("book")
                .mayOnlyBeAccessedByLayers("engine")
                .whereLayer("risk")
                .mayOnlyBeAccessedByLayers("engine")
                .whereLayer("session")
                .mayOnlyBeAccessedByLayers("engine")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .check(CODE);
    }

    @Test
    void modelAndPricingHoldNothingThatChanges() {
        // Instructions keeps its values in an array that it fills once, and Immutables has a field to work out
        // defaults.
        fields().that()
                .areDeclaredInClassesThat(describe("are values", ArchitectureTest::isValue))
                .and()
                .doNotHaveName("initShim")
                .should()
                .beFinal()
                .andShould(
                        be(describe("not an array or a changing collection", (JavaField field) -> !canChange(field))))
                .check(CODE);
    }

    @Test
    void onlyTheEngineReadsOrWritesStreams() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.nacre.engine..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.\\w*(Stream|Reader|Writer|Input|Output)")
                .check(CODE);
    }

    @Test
    void sessionAndRiskAnswerByReturningAndKeepNothingToCallBack() {
        fields().that()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("org.nacre.session..", "org.nacre.risk..")
                .should()
                .notHaveRawType(describe(
                        "a function",
                        type -> type.getPackageName().equals("java.util.function")
                                || type.isAssignableTo(Runnable.class)))
                .check(CODE);
    }

    @Test
    void noClassExtendsOneOfAnotherModuleButAnExportedValueType() {
        classes()
                .should(be(describe(
                        "free of other modules' base classes",
                        (JavaClass type) -> type.getAllRawSuperclasses().stream()
                                .filter(parent -> parent.getName().startsWith("org.nacre.")
                                        && !module(parent).equals(module(type)))
                                .allMatch(parent -> module(parent).equals("model")
                                        && !parent.getPackageName().contains("internal")))))
                .check(CODE);
    }

    @Test
    void aRestingOrdersFieldsArePrivateAndOnlyItsBookCanChangeIt() {
        String orderState = "org\\.nacre\\.book\\.internal\\.(BookOrder|Piece|Reserve|Placement)";
        fields().that()
                .areDeclaredInClassesThat()
                .haveNameMatching(orderState)
                .should()
                .bePrivate()
                .check(CODE);
        noMethods()
                .that()
                .areDeclaredInClassesThat()
                .haveNameMatching(orderState)
                .and()
                .haveRawReturnType(void.class)
                .should()
                .bePublic()
                .check(CODE);
    }

    /** Class files do not tell a cast in the source from one that erasure needs, so this reads the source. */
    @Test
    void noOrderIsDowncast() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("nacre.root"), "modules"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*src.main.*\\.java"))
                    .toList()) {
                assertThat(Files.readString(file))
                        .as("%s", file)
                        .doesNotContainPattern(
                                "\\((BookOrder|OpenOrder|Piece|Reserve)\\) *[\\w(]|instanceof (BookOrder|OpenOrder|Piece|Reserve) \\w");
            }
        }
    }

    @Test
    void packagesHaveNoCycle() {
        // What Immutables generates from a value lies in an internal package beside it, and counts as part of it.
        slices().matching("org.nacre.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        describe("generated", ArchitectureTest::isGenerated), describe("any", (JavaClass type) -> true))
                .check(CODE);
    }

    private static boolean isGenerated(JavaClass type) {
        return type.getName().matches("org\\.nacre\\.model\\..*\\.Immutable[A-Z].*");
    }

    private static boolean isValue(JavaClass type) {
        return Set.of("model", "pricing").contains(module(type))
                && !type.getName().matches(".*(Builder|InitShim|\\.FeedBook(\\$.*)?|\\$\\d+)");
    }

    private static boolean canChange(JavaField field) {
        JavaClass type = field.getRawType();
        return (type.isArray()
                        && !field.getName().startsWith("$")
                        && !field.getOwner().isEquivalentTo(Instructions.class))
                || type.getName().matches("java\\.util\\.(Array|Hash|Tree|Linked).*");
    }

    private static String module(JavaClass type) {
        return type.getPackageName().split("\\.")[2];
    }
}
