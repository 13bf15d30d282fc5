package dev.orrery.api.binding.query;

import dev.orrery.api.binding.Param;
import dev.orrery.api.binding.RequestReader;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks a controller's argument as a record of {@link Param}s, read and validated by {@link RequestReader}. */
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface FromRequest {}
