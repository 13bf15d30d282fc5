package dev.orrery.api.routes.convert;

import dev.orrery.api.batch.Batch;
import dev.orrery.api.batch.BatchAnswer;
import dev.orrery.api.batch.GetOrPost;
import dev.orrery.api.binding.query.FromRequest;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/convert")
@Tag(name = "Conversions")
class ConvertController {
    private final SkyConversions sky;
    private final EarthConversions earth;

    ConvertController(SkyConversions sky, EarthConversions earth) {
        this.sky = sky;
        this.earth = earth;
    }

    @GetOrPost("/radec-altaz")
    @Operation(summary = "Right ascension and declination to altitude and azimuth")
    ResponseEntity<BatchAnswer<SkyAnswers.AltAzAnswer>> radecToAltaz(
            @FromRequest Batch<SkyRequests.RadecToAltaz> batch) {
        return batch.answer("radec-altaz", sky::toHorizontal);
    }

    @GetOrPost("/altaz-radec")
    @Operation(summary = "Altitude and azimuth to right ascension and declination")
    ResponseEntity<BatchAnswer<SkyAnswers.RaDecAnswer>> altazToRadec(
            @FromRequest Batch<SkyRequests.AltazToRadec> batch) {
        return batch.answer("altaz-radec", sky::fromHorizontal);
    }

    @GetOrPost("/radec-ecliptic")
    @Operation(summary = "Equatorial to ecliptic coordinates", description = "The time matters only for `of-date`.")
    ResponseEntity<BatchAnswer<SkyAnswers.LonLatAnswer>> radecToEcliptic(
            @FromRequest Batch<SkyRequests.RadecToEcliptic> batch) {
        return batch.answer("radec-ecliptic", sky::toEcliptic);
    }

    @GetOrPost("/ecliptic-radec")
    @Operation(summary = "Ecliptic to equatorial coordinates", description = "The time matters only for `of-date`.")
    ResponseEntity<BatchAnswer<SkyAnswers.RaDecAnswer>> eclipticToRadec(
            @FromRequest Batch<SkyRequests.EclipticToRadec> batch) {
        return batch.answer("ecliptic-radec", sky::fromEcliptic);
    }

    @GetOrPost("/radec-galactic")
    @Operation(summary = "ICRS to galactic coordinates")
    ResponseEntity<BatchAnswer<SkyAnswers.LonLatAnswer>> radecToGalactic(
            @FromRequest Batch<SkyRequests.RadecToGalactic> batch) {
        return batch.answer("radec-galactic", sky::toGalactic);
    }

    @GetOrPost("/galactic-radec")
    @Operation(summary = "Galactic to ICRS coordinates")
    ResponseEntity<BatchAnswer<SkyAnswers.RaDecAnswer>> galacticToRadec(
            @FromRequest Batch<SkyRequests.GalacticToRadec> batch) {
        return batch.answer("galactic-radec", sky::fromGalactic);
    }

    @GetOrPost("/ecef-eci")
    @Operation(summary = "An Earth-fixed state to an inertial one")
    ResponseEntity<BatchAnswer<EarthAnswers.FrameAnswer>> ecefToEci(@FromRequest Batch<FrameRequest> batch) {
        return batch.answer("ecef-eci", earth::toInertial);
    }

    @GetOrPost("/eci-ecef")
    @Operation(summary = "An inertial state to an Earth-fixed one")
    ResponseEntity<BatchAnswer<EarthAnswers.FrameAnswer>> eciToEcef(@FromRequest Batch<FrameRequest> batch) {
        return batch.answer("eci-ecef", earth::toEarthFixed);
    }

    @GetOrPost("/geodetic-ecef")
    @Operation(summary = "WGS84 latitude, longitude and height to an Earth-fixed position")
    ResponseEntity<BatchAnswer<EarthAnswers.PointAnswer>> geodeticToEcef(
            @FromRequest Batch<GeodeticRequests.GeodeticToEcef> batch) {
        return batch.answer("geodetic-ecef", earth::fromGeodetic);
    }

    @GetOrPost("/ecef-geodetic")
    @Operation(summary = "An Earth-fixed position to WGS84 latitude, longitude and height")
    ResponseEntity<BatchAnswer<EarthAnswers.GeodeticAnswer>> ecefToGeodetic(
            @FromRequest Batch<GeodeticRequests.EcefToGeodetic> batch) {
        return batch.answer("ecef-geodetic", earth::toGeodetic);
    }
}
