package org.nacre.model.internal.value;

import org.immutables.value.Value;

/** Puts the implementation of an exported value here, where only the exchange's modules can construct it. */
@java.lang.annotation.Target(java.lang.annotation.ElementType.PACKAGE)
@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.SOURCE)
@Value.Style(
        get = "is*",
        allParameters = true,
        packageGenerated = "org.nacre.model.internal.value",
        visibility = Value.Style.ImplementationVisibility.PUBLIC,
        allowedClasspathAnnotations = Override.class)
public @interface Generated {}
