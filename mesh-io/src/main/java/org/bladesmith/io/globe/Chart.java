package org.bladesmith.io.globe;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Ellipsoid;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.locationtech.proj4j.proj.LambertAzimuthalEqualAreaProjection;
import org.locationtech.proj4j.proj.Projection;

/** Lambert's azimuthal equal-area map of the WGS 84 ellipsoid: metres east and north of an origin. */
public final class Chart {
    /** The pole opposite the origin is the map's rim. This latitude, a decimetre short of it, stands for it. */
    private static final double RIM = 90 - 1e-6;

    private final double longitude;
    private final double latitude;
    private final Projection projection = new LambertAzimuthalEqualAreaProjection();

    Chart(double longitude, double latitude) {
        this.longitude = longitude;
        this.latitude = latitude;
        projection.setEllipsoid(Ellipsoid.WGS84);
        projection.setProjectionLatitudeDegrees(latitude);
        projection.initialize();
    }

    /** Returns the longitude and latitude of the origin. */
    public double[] origin() {
        return new double[] {longitude, latitude};
    }

    /** Returns where a place is on the map, with the same bits however its longitude is written. */
    double[] meters(double lon, double lat) {
        boolean rim = Math.abs(lat - latitude) > 90 + RIM;
        double east = Math.abs(lat) >= 90 && !rim ? 0 : wrapped(wrapped(lon) - longitude);
        double north = rim ? Math.copySign(RIM, lat) : Math.max(-90, Math.min(90, lat));
        ProjCoordinate place = projection.project(new ProjCoordinate(east, north), new ProjCoordinate());
        return new double[] {place.x, place.y};
    }

    /** Returns the longitude and latitude of a point of the map. */
    public double[] degrees(double x, double y) {
        ProjCoordinate place = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
        // At a pole, the latitude's sine can round to more than 1, and the rim keeps few digits.
        double pole = Math.abs(latitude) == 90 ? -latitude : Math.copySign(90, y);
        return new double[] {wrapped(longitude + place.x), !(Math.abs(place.y - latitude) < 180 - 1e-5) ? pole : place.y
        };
    }

    /** Returns the length of the shortest way between two places that are given in degrees. */
    public static double distance(double[] from, double[] to) {
        return Geodesic.WGS84.Inverse(from[1], from[0], to[1], to[0]).s12;
    }

    /** Returns the same longitude, above -180 and up to 180. */
    static double wrapped(double lon) {
        double wrapped = Math.IEEEremainder(lon, 360);
        return wrapped == -180 ? 180 : wrapped;
    }
}
