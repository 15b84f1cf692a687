/** An image's planes as ImgLib2 images, its units, and new images like it. */
@Internal
package regionfill.imagej.planes;

import regionfill.control.Internal;
