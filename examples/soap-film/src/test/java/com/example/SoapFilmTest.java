package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SoapFilmTest {
    @Test
    void theFilmComesToRestOnTheCatenoid() {
        SoapFilm film = new SoapFilm(32);
        assertEquals(SoapFilm.catenoidArea(), film.relax(), 2e-3);
        double a = SoapFilm.catenoidWaist();
        for (int ring = 0; ring <= 32; ring++) {
            assertEquals(a * Math.cosh((ring / 32.0 - 0.5) / a), film.radius(ring), 3e-4);
        }
    }

    @Test
    void halvingTheTrianglesQuartersTheError() {
        double coarse = new SoapFilm(8).relax() - SoapFilm.catenoidArea();
        double fine = new SoapFilm(16).relax() - SoapFilm.catenoidArea();
        assertEquals(4, coarse / fine, 0.05);
    }
}
