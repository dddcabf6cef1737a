"""Run the command line as ``python -m cleantech``."""

from cleantech.cli import main

raise SystemExit(main())
