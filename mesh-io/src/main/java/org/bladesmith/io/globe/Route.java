package org.bladesmith.io.globe;

/**
 * An edge on the globe. As GeoJSON prescribes, it is straight in longitude and latitude, so a border along a parallel
 * stays on it.
 *
 * @param east the degrees of longitude that it covers, which say which way round it goes
 */
record Route(double fromLon, double fromLat, double toLon, double toLat, double east) {
    Route reversed() {
        return new Route(toLon, toLat, fromLon, fromLat, -east);
    }

    /** Returns the end of so many of its equal steps, with the same bits whichever way the edge runs. */
    double[] at(int step, int steps) {
        if (east < 0 || (east == 0 && toLat < fromLat)) {
            return reversed().at(steps - step, steps);
        }
        return step == steps
                ? new double[] {toLon, toLat}
                : new double[] {fromLon + east * step / steps, fromLat + (toLat - fromLat) * step / steps};
    }

    /** Returns about its length in degrees, with more for a tight turn near a pole. */
    double span() {
        // An edge along a pole may be the rim of the chart.
        double nearest = fromLat * toLat < 0 || Math.abs(fromLat + toLat) >= 180
                ? 0
                : Math.min(Math.abs(fromLat), Math.abs(toLat));
        return Math.hypot(east * Math.sqrt(Math.abs(Math.cos(Math.toRadians(nearest)))), toLat - fromLat);
    }

    /** Returns the unit vector from the centre of a round Earth to a longitude and latitude. */
    static double[] vertical(double[] place) {
        double lon = Math.toRadians(place[0]);
        double lat = Math.toRadians(place[1]);
        return new double[] {Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)};
    }
}
