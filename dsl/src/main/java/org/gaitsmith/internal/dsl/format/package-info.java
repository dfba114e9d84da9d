/** The formatter. It indents and aligns tables, and keeps comments and line breaks. */
package org.gaitsmith.internal.dsl.format;
