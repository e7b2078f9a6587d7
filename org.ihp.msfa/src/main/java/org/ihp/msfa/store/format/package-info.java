/** What is stored, as types of its own. The names of their components are the format: add only nullable ones. */
@NullMarked
package org.ihp.msfa.store.format;

import org.jspecify.annotations.NullMarked;
