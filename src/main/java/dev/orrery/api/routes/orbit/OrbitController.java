package dev.orrery.api.routes.orbit;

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
@RequestMapping("/orbit")
@Tag(name = "Orbits", description = "Two-body motion in SI units, in whatever inertial frame the state is given.")
class OrbitController {
    private final OrbitService service;

    OrbitController(OrbitService service) {
        this.service = service;
    }

    @GetOrPost("/state-vector")
    @Operation(summary = "Orbital elements to a position and velocity")
    ResponseEntity<BatchAnswer<OrbitAnswers.StateVectorAnswer>> stateVector(
            @FromRequest Batch<StateVectorRequest> batch) {
        return batch.answer("state-vector", service::stateVector);
    }

    @GetOrPost("/elements")
    @Operation(
            summary = "A position and velocity to orbital elements",
            description = "An undefined angle is 0, and the next angle carries the rest.")
    ResponseEntity<BatchAnswer<OrbitAnswers.ElementsAnswer>> elements(
            @FromRequest Batch<OrbitRequests.ElementsRequest> batch) {
        return batch.answer("elements", service::elements);
    }

    @GetOrPost("/propagate")
    @Operation(summary = "A state some seconds later or earlier")
    ResponseEntity<BatchAnswer<OrbitAnswers.PropagateAnswer>> propagate(
            @FromRequest Batch<OrbitRequests.PropagateRequest> batch) {
        return batch.answer("propagate", service::propagate);
    }

    @GetOrPost("/kepler")
    @Operation(summary = "Solves Kepler's equation")
    ResponseEntity<BatchAnswer<OrbitAnswers.KeplerAnswer>> kepler(
            @FromRequest Batch<OrbitRequests.KeplerRequest> batch) {
        return batch.answer("kepler", service::kepler);
    }
}
