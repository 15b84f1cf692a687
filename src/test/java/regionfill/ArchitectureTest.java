package regionfill;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import ij.Executer;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Imports point only down. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Fills.class.getProtectionDomain().getCodeSource().getLocation());

    private static final List<String> TOP_DOWN = List.of(
            "regionfill.ui..",
            "regionfill.command..",
            "regionfill.batch..",
            "regionfill.imagej..",
            "regionfill.recipe..",
            "regionfill",
            "regionfill.dye..",
            "regionfill.matte..",
            "regionfill.inpaint..",
            "regionfill.solve..",
            "regionfill.segment..",
            "regionfill.objects..",
            "regionfill.network..",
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
                TOP_DOWN.subList(TOP_DOWN.indexOf("regionfill.recipe.."), TOP_DOWN.size()),
                "ij..",
                "org.scijava..",
                "java.awt..");
    }

    @Test
    void nothingBelowACommandKnowsOne() {
        forbid(
                List.of(
                        "regionfill.command.request",
                        "regionfill.command.output",
                        "regionfill.command.find",
                        "regionfill.batch"),
                "regionfill.command",
                "org.scijava..");
    }

    @Test
    void noPackageImportsOneAboveIt() {
        for (int i = 1; i < TOP_DOWN.size(); i++) {
            forbid(TOP_DOWN.subList(i, i + 1), TOP_DOWN.subList(0, i).toArray(String[]::new));
        }
    }

    @Test
    void nothingAsksImageJForAPlaneThatMayBeStale() {
        for (String method : List.of("getC", "getZ", "getT", "getChannel", "getSlice", "getFrame")) {
            noClasses().should().callMethod(ImagePlus.class, method).check(PRODUCT);
        }
    }

    @Test
    void onlyOnePackageKnowsHowObjectsAreStored() {
        noClasses()
                .that()
                .resideOutsideOfPackage("regionfill.imagej.document")
                .should()
                .callMethod(Roi.class, "getProperty", String.class)
                .orShould()
                .callMethod(ImagePlus.class, "getOverlay")
                .orShould()
                .callMethod(ImagePlus.class, "setOverlay", Overlay.class)
                .check(PRODUCT);
    }

    /** ImageJ calls command listeners under the lock that adding or removing one needs. */
    @Test
    void noCommandListenerIsAddedUnderALockOrEverRemoved() {
        PRODUCT.stream()
                .flatMap(type -> type.getMethodCallsFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(Executer.class))
                .forEach(call -> {
                    assertEquals("addCommandListener", call.getName());
                    assertTrue(
                            !call.getOrigin().getModifiers().contains(JavaModifier.SYNCHRONIZED)
                                    || call.getOriginOwner().getSimpleName().equals("CommandTable"),
                            call.toString());
                });
    }
}
