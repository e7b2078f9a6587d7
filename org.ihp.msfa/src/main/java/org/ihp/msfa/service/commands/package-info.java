/** Carries out what people ask of a plant, once each and audited. */
@NullMarked
package org.ihp.msfa.service.commands;

import org.jspecify.annotations.NullMarked;
