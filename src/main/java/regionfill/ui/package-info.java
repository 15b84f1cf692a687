/** The way in from ImageJ: the menu bridge, the macro route and the recorder. */
@Internal
package regionfill.ui;

import regionfill.control.Internal;
