package dev.orrery.api.binding;

import dev.orrery.api.problems.ParameterError;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the parameters of a request, so that their values can stand in an array. */
final class ParameterList {
    private final List<ParameterSpec> specs;
    private final Map<String, Integer> indices = new HashMap<>();

    ParameterList(Collection<ParameterSpec> specs) {
        this.specs = List.copyOf(specs);
        for (ParameterSpec spec : specs) {
            if (indices.putIfAbsent(spec.name(), indices.size()) != null) {
                throw new IllegalStateException("Two parameters of one request are named " + spec.name());
            }
        }
    }

    int size() {
        return specs.size();
    }

    ParameterSpec get(int index) {
        return specs.get(index);
    }

    /** -1 for an unknown name. */
    int indexOf(String name) {
        return indices.getOrDefault(name, -1);
    }

    List<String> names() {
        return specs.stream().map(ParameterSpec::name).toList();
    }

    Comparator<ParameterError> order() {
        return Comparator.comparingInt(error -> indexOf(error.parameter()));
    }
}
