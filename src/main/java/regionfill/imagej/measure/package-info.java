/** Rows of measurements, and the tables that they go to. */
@Internal
package regionfill.imagej.measure;

import regionfill.control.Internal;
