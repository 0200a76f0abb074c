"""Read `sky.json` and the folder `sky/`."""
