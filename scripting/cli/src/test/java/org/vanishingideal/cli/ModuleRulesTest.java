package org.vanishingideal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vanishingideal.spi.Plugin;

/** Holds the rules of docs/architecture.md. It is here because this module has all the others on its class path. */
class ModuleRulesTest {
    private static final String ROOT = "org.vanishingideal";
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    /** {@code engine} stands for the root package. Of other modules' {@code internal} packages, only the shared numerics and the laws may be used. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            linalg      |
            api         | linalg linalg.internal
            spi         | linalg api
            jblas       | linalg api spi
            openblas    | linalg api spi
            ejml        | linalg api spi
            coefficient | linalg api spi
            truncated   | linalg api spi
            gradient    | linalg api spi
            sbc         | linalg api spi
            vca         | linalg api spi
            border      | linalg linalg.internal api spi
            terms       | linalg api spi
            engine      | linalg api spi
            io          | linalg api spi engine
            laws        | linalg linalg.internal api spi engine io
            discovery   | linalg linalg.internal api spi engine io laws.internal..
            classifier  | linalg linalg.internal api spi engine io
            report      | linalg linalg.internal api spi engine io laws.internal.syntax discovery classifier
            groovy      | linalg api spi engine io discovery classifier report
            cli         | linalg api spi engine io discovery classifier report groovy
            """)
    void importsPointTowardsTheApi(String module, String mayUse) {
        String[] own = module.equals("engine")
                ? new String[] {ROOT, ROOT + ".internal.."}
                : new String[] {ROOT + "." + module + ".."};
        String[] allowed = Stream.concat(
                        Arrays.stream(own),
                        Stream.ofNullable(mayUse)
                                .flatMap(names -> Arrays.stream(names.split(" ", -1)))
                                .map(name -> name.equals("engine") ? ROOT : ROOT + "." + name))
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAnyPackage(own)
                .should()
                .dependOnClassesThat(resideInAPackage(ROOT + "..").and(not(resideInAnyPackage(allowed))))
                .check(ALL);
    }

    @ParameterizedTest
    @CsvSource({
        "com.google.inject.., org.vanishingideal",
        "org.jblas.., ..jblas.internal",
        "org.bytedeco.., ..openblas.internal",
        "org.ejml.., ..ejml.internal",
        "groovy.., org.vanishingideal.groovy.."
    })
    void aLibraryStaysInItsModule(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(ALL);
    }

    @Test
    void builtInPluginsAreInternal() {
        classes()
                .that()
                .implement(Plugin.class)
                .and()
                .arePublic()
                .should()
                .resideInAPackage("..internal..")
                .check(ALL);
    }

    @Test
    void publicMethodsShowNeitherGuiceNorAnInternalType() {
        assertThat(ALL.stream()
                        .filter(type -> !isHidden(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .noneMatch(method -> method.getAllInvolvedRawTypes().stream().anyMatch(ModuleRulesTest::isHidden));
    }

    private static boolean isHidden(JavaClass type) {
        return type.getPackageName().matches("com\\.google\\..*|.*\\.internal\\b.*");
    }
}
