/**
 * What would a healthy plant give now, and how sure is that? A piece's output is a smooth function of its conditions,
 * times the mean level of the units that run. One Kalman filter tracks the function and the levels together.
 */
@NullMarked
package org.ihp.msfa.health.expectation;

import org.jspecify.annotations.NullMarked;
