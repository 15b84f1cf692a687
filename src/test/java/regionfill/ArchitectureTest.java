package regionfill;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports point only down. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Fills.class.getProtectionDomain().getCodeSource().getLocation());

    private static final List<String> TOP_DOWN = List.of(
            "regionfill.ui..",
            "regionfill.command..",
            "regionfill.imagej..",
            "regionfill",
            "regionfill.spread..",
            "regionfill.paint..",
            "regionfill.shape..",
            "regionfill.pixels..",
            "regionfill.color..",
            "regionfill.region..",
            "regionfill.control..");

    private static void forbid(List<String> from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from.toArray(String[]::new))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNeitherImageJNorSciJava() {
        forbid(
                TOP_DOWN.subList(TOP_DOWN.indexOf("regionfill"), TOP_DOWN.size()),
                "ij..",
                "org.scijava..",
                "java.awt..");
    }

    @Test
    void nothingBelowACommandKnowsOne() {
        forbid(
                List.of("regionfill.command.request", "regionfill.command.output"),
                "regionfill.command",
                "org.scijava..");
    }

    @Test
    void noPackageImportsOneAboveIt() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            forbid(TOP_DOWN.subList(i, i + 1), TOP_DOWN.subList(0, i).toArray(String[]::new));
        }
    }
}
