/** Arithmetic on colours, which are the numbers 0xRRGGBB: tints, hues, mixtures and palettes. */
@Internal
package regionfill.color;

import regionfill.control.Internal;
