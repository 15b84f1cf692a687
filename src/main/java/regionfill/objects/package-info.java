/** An immutable set of layers of objects, and what can be done to it. Frames count from 1, and slices from 0. */
@Internal
package regionfill.objects;

import regionfill.control.Internal;
