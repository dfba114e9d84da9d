/** Resolves a scenario: orders, pushes, ground, noise and what is expected. */
package org.gaitsmith.internal.dsl.resolve.scenario;
