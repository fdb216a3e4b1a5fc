package org.nacre.model.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.immutables.value.Value;

/** Views are generated as events are, except that an interface cannot have a {@code toString} of its own. */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.SOURCE)
@Value.Style(
        get = "is*",
        allParameters = true,
        builtinContainerAttributes = false,
        validationMethod = Value.Style.ValidationMethod.NONE,
        delegateToString = "ViewText.of",
        packageGenerated = "*.internal",
        visibility = Value.Style.ImplementationVisibility.PUBLIC,
        allowedClasspathAnnotations = Override.class)
@interface Style {}
