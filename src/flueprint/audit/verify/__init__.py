"""A folder's results recomputed from its own leaves, without the code that produced them."""
