/** Text files and what is said about them: encodings, safe writing, diagnostics and their wording. */
package org.gaitsmith.internal.dsl.text;
