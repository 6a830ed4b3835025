"""How each thing on a page looks. The painter's units are millimetres."""
