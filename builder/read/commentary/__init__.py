"""Read the edited commentary in a treatise's commentary/ folder."""
