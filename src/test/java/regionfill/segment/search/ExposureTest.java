package regionfill.segment.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class ExposureTest {
    private final Exposure taught = new Exposure(10, 400);

    @Test
    void whatATreatmentDoesToTheContrastIsNotMadeUpFor() {
        assertEquals(1, new Exposure(10, 150).gainOver(taught, false), 1e-9);
        assertEquals(1, new Exposure(12, 1200).gainOver(taught, false), 1e-9);
    }

    @Test
    void anotherGainOfTheCameraIsMadeUpFor() {
        assertEquals(16, new Exposure(160, 6400).gainOver(taught, false), 1e-9);
        assertEquals(0.25, new Exposure(2.5, 100).gainOver(taught, false), 1e-9);
    }

    @Test
    void anEmptyFieldIsNotTakenForADimOne() {
        assertEquals(0.4, new Exposure(10, 40).gainOver(taught, false), 1e-9);
    }
}
