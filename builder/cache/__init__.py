"""Results kept from one run to the next, in the user's cache folder. A build never needs them."""
