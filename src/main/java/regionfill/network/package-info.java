/** Tensors, convolutions and their gradients, and the file of weights, for both networks. It knows nothing of pictures. */
@Internal
package regionfill.network;

import regionfill.control.Internal;
