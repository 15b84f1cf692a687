/** Selections and objects as ROIs. Only this package knows how an object is stored. */
@Internal
package regionfill.imagej.overlay;

import regionfill.control.Internal;
