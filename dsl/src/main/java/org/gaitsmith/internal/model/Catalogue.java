package org.gaitsmith.internal.model;

import java.util.List;

/** Motors to choose from. */
public record Catalogue(Heading heading, List<Motor> motors) {}
