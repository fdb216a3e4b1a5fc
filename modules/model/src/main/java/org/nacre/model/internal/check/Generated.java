package org.nacre.model.internal.check;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/**
 * Puts a value's implementation in an {@code internal} package, where only Nacre's own modules can construct it. Its
 * constructor takes the inherited attributes first; the warning about that, {@code immutables:subtype}, is for public ones.
 */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        get = "is*",
        allParameters = true,
        builtinContainerAttributes = false,
        validationMethod = Value.Style.ValidationMethod.NONE,
        packageGenerated = "*.internal",
        visibility = Value.Style.ImplementationVisibility.PUBLIC,
        allowedClasspathAnnotations = Override.class)
public @interface Generated {}
