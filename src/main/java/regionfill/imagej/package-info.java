/** ImageJ's images, selections, colour tables, results and undo, to and from the core. */
@Internal
package regionfill.imagej;

import regionfill.control.Internal;
