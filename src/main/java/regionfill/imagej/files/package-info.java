/** Opens image files, so that every way of saving a picture gives the same pixels. */
@Internal
package regionfill.imagej.files;

import regionfill.control.Internal;
