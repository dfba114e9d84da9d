/**
 * The one description of every keyword, setting and table column. Hover, completion, messages and the manual's
 * reference page are made from it.
 */
package org.gaitsmith.internal.dsl.keywords;
