package org.nacre.model.internal.value;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** Puts the implementation of an exported value here, where only the exchange's modules can construct it. */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        get = "is*",
        allParameters = true,
        builtinContainerAttributes = false,
        validationMethod = Value.Style.ValidationMethod.NONE,
        packageGenerated = "org.nacre.model.internal.value",
        visibility = Value.Style.ImplementationVisibility.PUBLIC,
        allowedClasspathAnnotations = Override.class)
public @interface Generated {}
